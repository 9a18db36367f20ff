import { describe, expect, test } from 'vitest';
import { detectDialect, validateField, validateMessage } from '../index.js';

const BASE = 'From: a@x\r\nDate: 1 Jan 2024 00:00 +0000\r\nMessage-ID: <i@x>\r\n';
const codes = (input, options?) => validateMessage(input, options).diagnostics.map(({ code }) => code);

describe('validateMessage', () => {
  test('a clean message has no diagnostic', () =>
    expect(validateMessage(`${BASE}\r\nHi\r\n`)).toEqual({ conformance: 'strict', diagnostics: [], omitted: 0 }));

  test('a position is in bytes, and a column in characters', () => {
    const text = `${BASE}To: é <a@x>;\r\n b@y\r\n`;
    expect(validateMessage(text).diagnostics[1]).toMatchObject({
      code: 'semicolon-separator',
      start: BASE.length + 12,
      end: BASE.length + 13,
      line: 4,
      column: 12,
    });
    expect(validateMessage(Buffer.from(text, 'utf16le')).diagnostics[2]).toMatchObject({
      start: (BASE.length + 11) * 2,
      line: 4,
      column: 12,
    });
    expect(validateField('To', ' é <a@x>;').diagnostics[1]).toMatchObject({ start: 8, end: 9 });
  });

  test('LF throughout is one warning, or one error on demand', () => {
    const stored = `${BASE}To: a@x,\r\n b@y\r\n\r\n1\r\n2\r\n`.replaceAll('\r', '');
    expect([codes(stored), codes(stored, { requireCrlf: true })]).toEqual([['lf-line-ends'], ['crlf-required']]);
  });

  test.each([
    ['To: a@x (oops\r\n', 'unclosed-comment'],
    ['To: Lee, Ann <a@x>\r\n', 'special-in-phrase'],
    ['To: a@x,\r\n \r\n b@y\r\n', 'blank-continuation-line'],
    [
      'MIME-Version: 1.0\r\nContent-Type: multipart/mixed; boundary=a\r\n\r\n--a\r\nContent-Type: multipart/mixed; boundary=b\r\n\r\n--b\r\n\r\nx',
      'unclosed-multipart',
    ],
    ['MIME-Version: 1.0\r\nContent-Type: text/plain; charset=us-ascii\r\n\r\né\r\né', 'eight-bit-in-7bit'],
  ])('one cause, one diagnostic: %j', (text, code) => expect(codes(BASE + text)).toEqual([code]));

  test('§2.1.1: 78 and 998 are allowed', () => {
    expect([78, 79, 998, 999].map((size) => codes(`${BASE}\r\n${'x'.repeat(size)}\r\n`))).toEqual([
      [],
      ['line-over-78'],
      ['line-over-78'],
      ['line-too-long'],
    ]);
  });

  test('the cap leaves the verdict, and an ignored code does not count', () => {
    const text = `${BASE}${'X : y\r\n'.repeat(50)}To: ;\r\n`;
    expect(validateMessage(text, { maxDiagnostics: 3 })).toMatchObject({
      conformance: 'invalid',
      diagnostics: { length: 3 },
      omitted: 48,
    });
    expect(validateMessage(text, { ignore: ['semicolon-separator'] }).conformance).toBe('obsolete');
  });
});

test.each([
  ['Date: 26 Aug 1976 1429-EDT\nFrom: Ann at Host', 'rfc724'],
  ['Date: 29 June 1982 23:42-EDT\nFrom: Ann at Host', 'rfc733'],
  ['ANN@AI 10/20/79 02:03:57\nText', 'rfc733'],
  ['Date: Wed, 19 Jun 85 00:33:28 EDT\nFrom: a@x', 'rfc822'],
  ['Date: 1 Jan 1980 00:00 +0000\nFrom: a@x', 'rfc5322'],
  ['Date: 1 Jan 2020 00:00 +0000\nFrom: ann at example.org', 'rfc5322'],
  ['Subject: no date', 'rfc5322'],
])('detectDialect: %j', (text, dialect) => expect(detectDialect(text)).toBe(dialect));
