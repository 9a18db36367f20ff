import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { folderWith, imf } from '../../../test/support/command.js';
import { mail } from '../../../test/support/mailboxes.js';

describe('a mistake in the call', () => {
  test.each([
    [['parse', 'missing'], /missing: no such file/],
    [['show', 'a.pdf'], /a PDF/],
    [['lint', 'a.msg'], /Outlook/],
    [['parse', 'empty'], /is empty/],
    [['parse', 'note'], /no headers/],
    [['parse', 'cut.gz'], /gzip/],
    [['parse', '--fields', 'nope'], /no "nope"/],
    [['lint', '--ignore', 'nope'], /no code/],
    [['lint', '--dialect', 'nope'], /rfc5322/],
    [['prase'], /Did you mean parse/],
    [['compose', '--to', 'a@x'], /from: is required/],
  ])('%j is one line and status 2', (args, problem) => {
    const cwd = folderWith({
      'a.pdf': '%PDF-1.7',
      'a.msg': Buffer.from('d0cf11e0a1b11ae1', 'hex'),
      empty: '',
      note: 'Hello',
      'cut.gz': gzipSync(mail('a')).subarray(0, 12),
    });
    expect(imf(args, { cwd })).toMatchObject({
      status: 2,
      out: '',
      err: expect.stringMatching(new RegExp(`^imf: .*${problem.source}.*\n$`)),
    });
  });

  test.each([
    ['missing-date', 'explain', 'mising-date'],
    ['missing-date', 'lint', '--ignore', 'missing-dat'],
    ['subject', 'parse', '--fields', 'subjet'],
    ['from', 'list', '--search', 'form:ann'],
    ['unread', 'list', '--search', 'is:unraed'],
  ])('%s is suggested by %s', (wanted, ...args) => {
    expect(imf(args)).toMatchObject({ status: 2, err: expect.stringContaining(`did you mean ${wanted}?`) });
  });
});

test('a value may look like a flag', () => {
  expect(imf(['compose', '--from', 'a@x', '--subject', '-Very urgent']).out).toContain('Subject: -Very urgent');
});

test("address and date, whatever the machine's zone", () => {
  expect(JSON.parse(imf(['address', 'Lee, Ann <a@x>']).out)).toMatchObject({
    conformance: 'invalid',
    value: [{ name: 'Lee, Ann' }],
  });
  expect(JSON.parse(imf(['date', '1 Jan 1970 00:00'], { env: { TZ: 'Asia/Tokyo' } }).out).value).toMatchObject({
    epochMs: 0,
    zoneKnown: false,
  });
  expect(imf(['date', 'soon']).status).toBe(1);
});
