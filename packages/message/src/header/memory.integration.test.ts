// Any header is read and judged in a heap of 128 MB, as a Worker has, or else it is refused.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ROOT } from '../../../../test/support/command.js';

/** Finds the largest of a shape that is not refused, by halving and then in smaller steps, and reads that. */
const PROGRAM = `
import { LimitError, parseMessage, validateMessage } from './dist/index.js';
const [start, unit, parts] = JSON.parse(process.argv[1]);
const part = (size) => Buffer.concat([Buffer.from(start), Buffer.alloc(size - (size % unit.length), unit, 'latin1'), Buffer.from('\\n\\nx\\n')]);
const wrap = (header) => Buffer.concat([Buffer.from('Content-Type: multipart/mixed; boundary=b\\n\\n'), ...Array(parts).fill([Buffer.from('--b\\n'), header]).flat()]);
for (let size = 4_190_000; ; size = Math.floor(size * 0.85)) {
  try {
    const message = parseMessage(parts ? wrap(part(size)) : part(size));
    message.toJSON();
    validateMessage(message);
    console.log(size);
    break;
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
}`;

test.each([
  ['To: ', 'a,', 0],
  ['To: =?a?Q?b?= ', 'a,', 0],
  ['From: ', 'a b,', 0],
  ['To: ', '()', 0],
  ['To: ', 'a:;', 0],
  ['References: ', '<a>', 0],
  ['Keywords: ', 'a,', 0],
  ['Received: ', 'a ', 0],
  ['Authentication-Results: ', 'a=b;', 0],
  ['A: b', '\na:', 0],
  ['A: b', '\nReceived:', 0],
  ['A: b', '\nResent-To:a', 0],
  ['Subject: ', '=?a?Q?=E9?= ', 0],
  ['Subject: ', '\xe9 \xc3\xa9', 0],
  ['Subject: a', '\n a', 0],
  ['Content-Type: a/b', ';a*=', 0],
  ['A: b', '\na:', 20],
  ['Subject: ', 'a', 20],
  ['Content-Type: a/b; name=', '\xe9', 20],
  ['Content-Type: message/delivery-status\n', '\nFinal-Recipient:a', 0],
])('%j and %j repeated, in %i parts', (...shape) => {
  const args = ['--max-old-space-size=128', '--input-type=module', '-e', PROGRAM, JSON.stringify(shape)];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  // Refusing all but a small header would pass for reading the largest.
  expect(Number(stdout)).toBeGreaterThan(20_000);
});
