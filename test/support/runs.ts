import { existsSync } from 'node:fs';
import { expect } from 'vitest';

/**
 * How many inputs a long seeded test takes. `x.test.ts` takes the quick number. `x.integration.test.ts` imports that
 * file, and so runs the same tests with the full number.
 */
export function runs({ quick, full }) {
  const { testPath } = expect.getState();
  if (testPath.endsWith('.integration.test.ts')) return full;
  const fullRun = testPath.replace(/\.test\.ts$/, '.integration.test.ts');
  if (!existsSync(fullRun)) throw new Error(`Nothing makes the full run: add ${fullRun}, which imports this file`);
  return quick;
}
