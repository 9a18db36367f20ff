#!/usr/bin/env node
import { isMainThread, workerData } from 'node:worker_threads';
import type { WorkerData } from './jobs/protocol.js';
import { reportFailure } from './output/failure.js';
import { runProgram } from './program.js';

/** A failure is left unhandled, which ends the thread and reaches the main one. */
async function runWorker({ args }: WorkerData): Promise<void> {
  (await import('./jobs/worker.js')).holdOutput();
  await runProgram(args);
}

if (isMainThread) runProgram(process.argv.slice(2)).catch(reportFailure);
else runWorker(workerData);
