import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, imf, jsonLines } from '../../../../test/support/command.js';
import { FROM_LINE } from '../../../../test/support/mailboxes.js';

const input = [
  ['Invoice', '4 Mar 2019 18:00:59 +0900'],
  ['Re: Invoice', '4 Mar 2019 02:00 -0800'],
  ['Invoice', '4 Mar 2024 10:00 +0000'],
]
  .map(([subject, date]) => `${FROM_LINE}From: a@x\nSubject: ${subject}\nDate: ${date}\n\nText\n\n`)
  .join('');

test.each([
  [[], 2],
  [['--by-subject', 'always'], 1],
  [['--by-subject', 'never'], 3],
])('thread %j finds %i threads', (flags, count) => {
  const { out } = imf(['thread', '--format', 'json', ...flags], { input });
  expect(new Set(jsonLines(out).map(({ thread }) => thread)).size).toBe(count);
});

test('a wrong --by-subject is refused, with the right ones', () => {
  const { status, err } = imf(['thread', '--by-subject', 'yes'], { input });
  expect([status, err]).toEqual([2, expect.stringContaining('always, replies, never')]);
});

test('times are in UTC, so an answer comes after its question', () => {
  const { out } = imf(['thread'], { input, env: { TZ: 'Asia/Tokyo' } });
  expect(out.match(/2019[^,]*/g)).toEqual(['2019-03-04 09:00 UTC', '2019-03-04 10:00 UTC']);
});

test('the archive of pages has the same threads', () => {
  const cwd = folderWith();
  imf(['convert', '--to', 'html', '-o', 'pages'], { cwd, input });
  const index = readFileSync(join(cwd, 'pages/index.html'), 'utf8');
  expect(index.match(/(?<="thread":)\d+/g)).toEqual(['1', '0', '0']);
});
