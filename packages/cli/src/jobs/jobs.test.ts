import { expect, test } from 'vitest';
import { imf } from '../../../../test/support/command.js';
import { expectSameOnThreads, expectShardsToBeWhole, preloading } from '../../../../test/support/jobs.js';

test('three threads give what one job does', () => expectSameOnThreads('parse --format csv'));

test('the shards in order are the whole', () => expectShardsToBeWhole('convert --to mbox', 2));

test.each([
  ['thread --shard 1/2', 'cannot be used with thread'],
  ['list --unique --shard 1/2', 'cannot be used with --unique'],
  ['lint --shard 1/2', 'needs --format json or --quiet'],
  ['list --shard 0/2', 'K from 1 to N'],
  ['list --shard 3/2', 'K from 1 to N'],
  ['list --jobs 0', 'a whole number from 1'],
])('%s is refused', (command, reason) =>
  expect(imf(command.split(' '), { input: 'A: b\n' })).toMatchObject({
    status: 2,
    out: '',
    err: expect.stringContaining(reason),
  }),
);

test('a worker that dies is an error', () => {
  const options = preloading('if (threads.threadId === 2) threads.parentPort.postMessage = () => process.exit(3);');
  const { status, err } = imf(['list', 'box', '--jobs', '2'], options);
  expect([status, err]).toEqual([2, expect.stringContaining('a worker thread died')]);
});
