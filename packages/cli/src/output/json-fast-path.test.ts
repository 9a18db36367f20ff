import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyCsvRow, csvRow } from '../records/csv.js';
import { encodeJsonLine } from './json-fast-path.js';
import { toJsonLine } from './safe.js';

const unit = fc.constantFrom(
  ...'ab ~!#[]"\\\n\r\t\0\x1f\x7f\x80\x9f\xa0é€\u2027\u2028\u202e\u202f\u2066\u2069\ufffd😀,;=',
  '\ud800',
  'plain words that go on for a while',
);
const text = fc.string({ unit, maxLength: 8 });
const number = fc.oneof(fc.integer(), fc.maxSafeInteger(), fc.double(), fc.constantFrom(1e9, 1_700_000_000_001, -0));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    number,
    fc.constantFrom(true, false, null, undefined),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(text, tie('value'), { maxKeys: 3 }),
  ),
}));

const encode = (object) => Buffer.from(encodeJsonLine(Object.keys(object), Object.values(object))).toString();

test('a line of JSON is what JSON.stringify gives, with controls escaped', () => {
  const property = fc.property(fc.dictionary(text, value, { maxKeys: 4 }), (object) => {
    expect(encode(object)).toBe(toJsonLine(object));
  });
  fc.assert(property, { seed: 1, numRuns: 4000 });
});

test.each(['"', '€', '\0', 'a'])('so is one with long texts of %j', (char) => {
  const object = { a: char.repeat(70_000), b: [1, char.repeat(2 ** 20 + 1)] };
  expect(encode(object) === toJsonLine(object)).toBe(true);
});

test('a plain row of CSV is what the library writes', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'aaa1 <>@:\'-+=",;\té'), maxLength: 4 });
  const property = fc.property(fc.array(cell, { minLength: 1, maxLength: 2 }), (cells) => {
    expect(csvRow(cells)).toBe(anyCsvRow(cells));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
