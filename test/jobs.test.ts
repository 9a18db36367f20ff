// Threads and shards give exactly what one job does.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { COMMAND, folderWith, imf } from './support/command.js';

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
  const { status, out, err } = imf([...args, 'in', ...LIMIT], { cwd });
  return { status, out, err };
};

test.each(['parse', 'parse --format csv', 'parse --format parquet', 'lint', 'list --search -subject:7', 'show'])(
  '%s on three threads',
  (command) => {
    const cwd = store();
    const single = run(cwd, ...command.split(' '), '--jobs', '1');
    expect([single.status, single.err.split('\n').length]).toEqual([2, 5]);
    expect(run(cwd, ...command.split(' '), '--jobs', '3')).toEqual(single);
  },
);

test.each([
  ['parse --format csv', 7],
  ['lint --format json --jobs 2', 3],
  ['convert --to mbox', 2],
])('the shards of %s are the whole', (command, count) => {
  const cwd = store();
  const shards = Array.from({ length: count }, (_, index) =>
    run(cwd, ...command.split(' '), '--shard', `${index + 1}/${count}`),
  );
  expect(shards.filter(({ out }) => out).length).toBeGreaterThan(1);
  expect(shards.map(({ out }) => out).join('')).toBe(run(cwd, ...command.split(' ')).out);
});

test('there may be more shards than bytes, and stdin goes to the first', () => {
  const cwd = folderWith({ a: 'A: b\n' });
  const outputs = (...args) =>
    [1, 2, 3, 4, 5, 6].map(
      (index) => imf(['list', ...args, '--shard', `${index}/6`], { cwd, input: 'A: b\n' }).out.length > 0,
    );
  expect(outputs('a').filter(Boolean)).toHaveLength(1);
  expect(outputs().indexOf(true)).toBe(0);
});

test.each([
  'thread --shard 1/2',
  'list --unique --shard 1/2',
  'lint --shard 1/2',
  'list --shard 0/2',
  'list --shard 3/2',
  'list --jobs 0',
])('%s is refused', (command) =>
  expect(imf(command.split(' '), { input: 'A: b\n' })).toMatchObject({ status: 2, out: '' }),
);

/** Runs in each thread before the command does. */
const preloading = (script) => ({
  cwd: folderWith({ box: mbox(40_000), 'preload.cjs': `const threads = require('node:worker_threads');\n${script}` }),
  env: { NODE_OPTIONS: '--require ./preload.cjs' },
});

test('a worker that dies is an error', () => {
  const options = preloading('if (threads.threadId === 2) threads.parentPort.postMessage = () => process.exit(3);');
  const { status, err } = imf(['list', 'box', '--jobs', '2'], options);
  expect([status, err]).toEqual([2, expect.stringContaining('a worker thread died')]);
});

test('a reader that does not read holds the workers back', async () => {
  const { cwd, env } = preloading(`const { postMessage } = threads.Worker.prototype;
    threads.Worker.prototype.postMessage = function (task) { process.stderr.write('.'); postMessage.call(this, task); };`);
  const child = spawn(process.execPath, [COMMAND, 'parse', 'box', 'box', 'box', 'box', '-j2'], {
    cwd,
    env: { ...process.env, ...env },
  });
  let tasks = 0;
  child.stderr.on('data', (dots) => {
    tasks += dots.length;
  });
  await once(child.stdout, 'readable');
  await setTimeout(1500);
  const whileUnread = tasks;
  await once(child.stdout.resume() && child, 'close');
  expect(whileUnread).toBeLessThanOrEqual(6);
  expect(tasks).toBeGreaterThan(6);
});
