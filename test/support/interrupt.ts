import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { expect } from 'vitest';
import { startImf } from './command.js';

export async function waitUntil(hasStarted, child) {
  while (!hasStarted()) {
    expect(child.exitCode, 'the command ended too early').toBe(null);
    await setTimeout(5);
  }
}

/** Gives the command half of its input, and signals it while it waits for the rest. */
export async function interrupt(cwd, args, input, signal, hasStarted) {
  const child = startImf(args, { cwd, stdio: ['pipe', 'ignore', 'ignore'] });
  child.stdin.on('error', () => {}).write(input.slice(0, input.length / 2));
  await waitUntil(hasStarted, child);
  child.kill(signal);
  expect((await once(child, 'exit'))[1]).toBe(signal);
}
