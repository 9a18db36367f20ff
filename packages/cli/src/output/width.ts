import { isMainThread } from 'node:worker_threads';
import { isTerminal } from './stdout.js';

// A worker thread cannot ask the terminal, and gets a copy of the environment.
if (isTerminal && isMainThread && process.stdout.columns) process.env.COLUMNS = String(process.stdout.columns);

/** How many columns a line may take. A pipe gets whole lines. */
export const screenWidth = isTerminal ? Math.max(30, Number(process.env.COLUMNS) || 80) : Infinity;
