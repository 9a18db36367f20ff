// Each kind of output on threads and in shards. jobs.test.ts has one of each.
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { folderWith, imf, startImf } from '../../../../test/support/command.js';
import { expectSameOnThreads, expectShardsToBeWhole, preloading } from '../../../../test/support/jobs.js';

test.each(['parse', 'parse --format parquet', 'lint', 'list --search -subject:7', 'show'])(
  '%s on three threads gives what one job does',
  expectSameOnThreads,
);

test.each([
  ['parse --format csv', 7],
  ['lint --format json --jobs 2', 3],
])('the shards of %s are the whole', expectShardsToBeWhole);

test('there may be more shards than bytes, and stdin goes to the first', () => {
  const cwd = folderWith({ a: 'A: b\n' });
  const outputs = (...args) =>
    [1, 2, 3, 4, 5, 6].map(
      (index) => imf(['list', ...args, '--shard', `${index}/6`], { cwd, input: 'A: b\n' }).out.length > 0,
    );
  expect(outputs('a').filter(Boolean)).toHaveLength(1);
  expect(outputs()).toEqual([true, false, false, false, false, false]);
});

test('a reader that does not read holds the workers back', async () => {
  const { cwd, env } = preloading(`const { postMessage } = threads.Worker.prototype;
    threads.Worker.prototype.postMessage = function (task) { process.stderr.write('.'); postMessage.call(this, task); };`);
  const child = startImf(['parse', 'box', 'box', 'box', 'box', '-j2'], {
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
