import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe } from 'vitest';
import { ROOT } from './command.js';

/** What Python's mailbox and email modules read in an mbox file. */
export const readMboxInPython = (...args) =>
  JSON.parse(execFileSync('python3', [join(ROOT, 'test/support/read_mbox.py'), ...args], { maxBuffer: 1 << 28 }));

// CI always has Python.
export const describePython = describe.skipIf(!process.env.CI && spawnSync('python3', ['--version']).status !== 0);
