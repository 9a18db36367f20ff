// Threads and shards give exactly what one job does.
import { gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { folderWith, imf } from './command.js';

const message = (index) =>
  `From: a@x\nTo: b@x${index % 9 ? '' : ';'}\nDate: 4 Mar 2024 10:00 +0000\nSubject: é ${index}\n${index === 77 ? `X: ${'y'.repeat(900)}\n` : ''}\n${'>From here\n\nFrom there\n'.repeat(index === 50 ? 3000 : index % 5)}`;
const mbox = (count) =>
  Array.from({ length: count }, (_, index) => `From a Mon Mar  4 10:00:00 2024\n${message(index)}\n`).join('');

const store = () =>
  folderWith({
    'in/1.mbox': mbox(400),
    'in/2.eml': message(1),
    'in/3.pdf': `%PDF-${'x'.repeat(40_000)}`,
    'in/4.mbox': gzipSync(mbox(30)),
    'in/5.mbox': `\ufeff${mbox(300).replaceAll('\n', '\r\n')}`,
    'in/6.eml': '',
    'in/7.eml': message(50),
  });
const LIMIT = ['--max-header-size', '500'];
const run = (cwd, ...args) => {
  const { status, bytes, err } = imf([...args, 'in', ...LIMIT], { cwd });
  // Parquet is not UTF-8.
  return { status, out: bytes.toString('latin1'), err };
};

export function expectSameOnThreads(command) {
  const cwd = store();
  const single = run(cwd, ...command.split(' '), '--jobs', '1');
  expect([single.status, single.err.split('\n').length]).toEqual([2, 6]);
  expect(single.out).not.toBe('');
  expect(run(cwd, ...command.split(' '), '--jobs', '3')).toEqual(single);
}

export function expectShardsToBeWhole(command, count) {
  const cwd = store();
  const shards = Array.from({ length: count }, (_, index) =>
    run(cwd, ...command.split(' '), '--shard', `${index + 1}/${count}`),
  );
  expect(shards.filter(({ out }) => out).length).toBeGreaterThan(1);
  expect(shards.map(({ out }) => out).join('')).toBe(run(cwd, ...command.split(' ')).out);
}

/** Runs in each thread before the command does. */
export const preloading = (script) => ({
  cwd: folderWith({ box: mbox(40_000), 'preload.cjs': `const threads = require('node:worker_threads');\n${script}` }),
  env: { NODE_OPTIONS: '--require ./preload.cjs' },
});
