// A test that cannot run says why, and skipped-reporter.ts lists the reasons.
import { spawnSync } from 'node:child_process';
import { TestRunner } from 'vitest';

/** Ends the running test as skipped. While tests are only being collected, it does nothing. */
export function skipCurrentTest(reason) {
  TestRunner.getCurrentTest()?.context.skip(reason);
}

/** Skips the running test if a program is not installed. CI installs them all, so there the test fails instead. */
export function needProgram(program) {
  if (spawnSync('sh', ['-c', 'command -v "$0"', program]).status === 0) return;
  if (process.env.CI) throw new Error(`${program} is not installed`);
  skipCurrentTest(`${program} is not installed`);
}
