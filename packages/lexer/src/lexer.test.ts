import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeEncodedWords, encodeWords, FormatError, fold, tokenize, unfold } from './index.js';

const kinds = (text, options?) => tokenize(text, options).value.map(({ type, value }) => `${type} ${value}`);

describe('tokenize', () => {
  test('§3.2: each kind of token', () => {
    expect(kinds('a."b\\"c"@[1.2] (x (y) \\))')).toEqual([
      'atom a',
      'special .',
      'quoted-string b"c',
      'special @',
      'domain-literal [1.2]',
      'white-space  ',
      'comment x (y) )',
    ]);
  });

  test('§3.2.4: a fold is no part of a quoted string, but its white space is', () => {
    expect(kinds('"a\r\n b"')).toEqual(['quoted-string a b']);
  });

  test('an unclosed mark is one invalid token', () => {
    expect(kinds('(a')).toEqual(['invalid (', 'atom a']);
    expect(tokenize('x "a').diagnostics).toMatchObject([{ code: 'unclosed-quote', start: 2, end: 3 }]);
  });

  test('RFC 6532: UTF-8 is a warning, or an error on request', () => {
    expect(tokenize('é')).toMatchObject({ conformance: 'strict', diagnostics: [{ severity: 'warning' }] });
    expect(tokenize('é', { utf8: false }).conformance).toBe('invalid');
  });

  test('RFC 724 §II.B.1: doubled quotes, and no quoted pairs', () => {
    expect(kinds('"a""b\\"a.[\\', { dialect: 'rfc724' })).toEqual(['quoted-string a"b\\', 'atom a.[\\']);
  });

  test('a full list of diagnostics keeps the verdict and its cause', () => {
    const { conformance, diagnostics } = tokenize(`"${'\x01'.repeat(9)}" )`, { maxDiagnostics: 2 });
    expect([conformance, ...diagnostics.map(({ severity }) => severity)]).toEqual(['invalid', 'obsolete', 'error']);
  });

  test('a wrong dialect throws', () => expect(() => tokenize('', { dialect: 'rfc1' })).toThrow(/rfc1/));

  test('spans cover any text', () => {
    const covers = (text) => {
      const spans = tokenize(text).value.map(({ start, end }) => text.slice(start, end));
      expect(spans.join('')).toBe(text);
    };
    fc.assert(fc.property(fc.string({ unit: fc.constantFrom(...'a ()"[]\\@\r\né') }), covers), {
      seed: 1,
      numRuns: 2000,
    });
  });
});

describe('decodeEncodedWords', () => {
  test.each([
    ['RFC 2047 §6.2: space between words goes', '=?latin1?Q?a?= \r\n =?latin2?q?_b?= c', 'a b c'],
    ['RFC 2231 §5: a language', '=?us-ascii*en?Q?Ann?=', 'Ann'],
    ['a character over two words', '=?utf-8?B?ww==?= =?UTF-8?B?qQ==?=', 'é'],
    ['a shift state over two words', '=?iso-2022-jp?Q?=1B$B$"?= =?iso-2022-jp?Q?$$=1B(B?=', 'あい'],
    ['RFC 2152', '=?utf-7?Q?A+ImIDkQ.?= =?utf-7?Q?1_+-?=', 'A≢Α.1 +'],
    ['RFC 1557', '=?iso-2022-kr?Q?=1B$)C=0E0!=0Fa?=', '가a'],
    ['RFC 1843', '=?hz-gb-2312?Q?~{0!~}~~?=', '啊~'],
    ['code page 949', '=?cp949?Q?=81A?=', '갂'],
    ['code page 932', '=?CP932?Q?=87=40?=', '①'],
    ['ISO 8859-16', '=?iso8859_16?Q?=AA?=', 'Ș'],
    ['UTF-16 with a mark', '=?utf-16?B?/v8AYQ==?=', 'a'],
    ['an unknown charset', '=?x-none?Q?=E9?= =?none?Q?=C3=A9?=', 'éé'],
    ['what is no encoded word', '=?utf-8?X?a?= =?', '=?utf-8?X?a?= =?'],
  ])('%s', (_, text, expected) => expect(decodeEncodedWords(text)).toBe(expected));
});

describe('encodeWords and fold', () => {
  test('only what needs it is quoted or encoded', () => {
    expect(encodeWords('plain, text')).toBe('plain, text');
    expect(encodeWords('Lee, Ann', { context: 'phrase' })).toBe('"Lee, Ann"');
    expect(encodeWords('a Malmöbo b')).toBe('a =?utf-8?Q?Malm=C3=B6bo?= b');
    expect(encodeWords('é', { utf8: true })).toBe('é');
  });

  test('§2.2.3: a comma is a better place to fold than a later space', () => {
    expect(fold('To: Ann Lee <a@x>, Bob Ray <b@x>', { width: 28 })).toBe('To: Ann Lee <a@x>,\r\n Bob Ray <b@x>');
  });

  test.each([`X: ${'a'.repeat(998)}`, 'X: a\r\nY: b', 'X: \0'])('what no line can hold is refused', (field) => {
    expect(() => fold(field)).toThrow(FormatError);
  });

  test('any text reads back, from short lines of words that each hold whole characters', () => {
    const unit = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 3 }),
      fc.constantFrom(' ', '  ', '\t', '=?utf-8?Q?a?=', 'word', '\r\n'),
    );
    const readsBack = (text) => {
      const folded = fold(`Subject: ${encodeWords(text, { column: 9 })}`);
      expect(decodeEncodedWords(unfold(folded).slice(9))).toBe(text);
      for (const line of folded.split('\r\n'))
        expect(line).toMatch(line.includes('=?') ? /^[\t -~]{1,76}$/ : /^[\t -~]{1,78}$/);
      for (const word of text.includes('\ufffd') ? [] : folded.split(/\s/))
        expect(decodeEncodedWords(word)).not.toContain('\ufffd');
    };
    fc.assert(fc.property(fc.string({ unit, maxLength: 60, size: 'max' }), readsBack), { seed: 1, numRuns: 1000 });
  });
});
