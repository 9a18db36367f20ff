// Fast paths against the general readers, or against input that is the same but for what makes it take them.
import { decodeCharset, scanForValue } from '@imf/lexer/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../test/support/runs.js';
import { readIdentifiersFast, readPhrasedIdentifiersFast } from './fields/identifiers/fast-path.js';
import { readMessageId, readReferences } from './fields/identifiers/read.js';
import { readReturnPath, returnPathIn } from './fields/return-path.js';
import { parseMessage, validateMessage } from './index.js';
import { readMediaTypeFast } from './mime/parameters/fast-path.js';
import { readAnyParameterized } from './mime/parameters/read.js';

const SAMPLES = runs({ quick: 1000, full: 5000 });
const textsOf = (...units) =>
  fc.sample(fc.string({ unit: fc.constantFrom(...units), maxLength: 5 }), { seed: 1, numRuns: SAMPLES });

test('a body is decoded as the general decoder does it', () => {
  const bytes = fc.array(fc.constantFrom(0x61, 0x20, 0xe9, 0xc3, 0xa9, 0x92, 0xe2, 0x80, 0xf5, 0x1b), { minLength: 1 });
  const label = fc.constantFrom('', 'utf-8', 'latin1', 'koi8-r', 'sjis', 'iso-2022-jp', 'utf-16le');
  const property = fc.property(bytes, label, fc.constantFrom(0, 7, 1100), (tail, charset, lead) => {
    const body = [...Array(lead).fill(0x61), ...tail];
    const message = parseMessage(
      Buffer.concat([Buffer.from(`Content-Type: text/plain; charset="${charset}"\n\n`), Buffer.from(body)]),
    );
    expect(message.text).toBe(decodeCharset(Uint8Array.from(body), charset).text);
  });
  fc.assert(property, { seed: 1, numRuns: runs({ quick: 300, full: 3000 }) });
});

test('a list of URLs is the same with a comment after it', () => {
  const urls = fc.array(fc.constantFrom('<a:b>', '<URL:c:d>', '<e:f,g>', '<h: i>', '<(j)>', ',', ', ', '<>'), {
    minLength: 1,
  });
  const read = (text) => parseMessage(`List-Help: ${text}\n\n`).list.help;
  const property = fc.property(
    urls,
    (pieces) => void expect(read(pieces.join(''))).toEqual(read(`${pieces.join('')} (c)`)),
  );
  fc.assert(property, { seed: 1, numRuns: runs({ quick: 200, full: 2000 }) });
});

test('identifiers, alone or among phrases, are those of the general reader', () => {
  const texts = textsOf(
    '<a@x>',
    '<a.b@[1.2]>',
    '<a@x>',
    ' ',
    'b@y',
    '; from',
    '"<c@z>"',
    '"',
    '(',
    '[',
    '<',
    '>',
    '.',
    '\\',
  );
  const taken = texts.filter(readPhrasedIdentifiersFast);
  expect(taken.filter(readIdentifiersFast)).not.toEqual([]);
  expect(taken.length).toBeGreaterThan(0.06 * SAMPLES);
  for (const text of taken) {
    for (const read of [readReferences, readMessageId]) {
      const tokens = scanForValue(text);
      expect(readPhrasedIdentifiersFast(text), text).toEqual(read(tokens));
      if (read === readReferences && readIdentifiersFast(text)) expect(tokens.report.conformance, text).toBe('strict');
    }
  }
});

test('a return path is that of the general reader, and is judged as it is with a comment', () => {
  const codes = (text) => validateMessage(`Return-Path:${text}\r\n\r\n`).diagnostics.map(({ code }) => code);
  for (const text of new Set(textsOf('<a@x>', '<a.b@x.y>', '<a..b@x>', '<>', ' ', 'a'))) {
    expect(returnPathIn(text), text).toBe(readReturnPath(scanForValue(text)));
    if (text.includes('<')) expect(codes(text), text).toEqual(codes(`${text}(c)`));
  }
});

test('a List-Id is the same with a comment before its identifier', () => {
  const read = (text) => parseMessage(`List-Id: ${text}\n\n`).list;
  for (const name of new Set(textsOf('Ann', "o'b", ' ', '\t', '-'))) {
    expect(read(`${name} <a.b>`), name).toEqual(read(`${name} (c)<a.b>`));
  }
});

test('a media type is that of the general reader', () => {
  const taken = textsOf('text/plain', 'Image/SVG+xml', ';', ' ', '"', '(', 'a=b', '=?a?Q?b?=').filter(
    readMediaTypeFast,
  );
  expect(taken.length).toBeGreaterThan(0.06 * SAMPLES);
  for (const text of taken) expect(readMediaTypeFast(text), text).toBe(readAnyParameterized(text).value);
});
