import fc from 'fast-check';
import { expect, test } from 'vitest';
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

/** Controls, line and paragraph separators, and the marks that embed, override or isolate a direction. */
const UNSAFE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/u;

/** As a reader of the output gets it. */
const printed = (object) => Buffer.from(toJsonLine(object)).toString();

test('a line of JSON has the data that JSON.stringify gives, and no control but its line end', () => {
  const property = fc.property(fc.dictionary(text, value, { maxKeys: 4 }), (object) => {
    const line = printed(object);
    expect(JSON.stringify(JSON.parse(line))).toBe(JSON.stringify(object));
    expect(line.slice(line.search(UNSAFE))).toBe('\n');
  });
  fc.assert(property, { seed: 1, numRuns: 4000 });
});

test.each(['"', '€', '\0', 'a'])('a long text of %j is written whole', (char) => {
  const object = { a: char.repeat(70_000), b: [1, char.repeat(2 ** 20 + 1)] };
  expect(printed(object) === `${JSON.stringify(object)}\n`).toBe(true);
});
