import { expect, test } from 'vitest';
import { fromBinaryString, toBinaryString } from '../index.js';

test.each([
  ['no bytes', 0],
  ['every value of a byte', 256],
  ['more bytes than a call takes arguments', 300_001],
])("a binary string is Buffer's latin1, for %s", (_, length) => {
  const bytes = Buffer.from(Array.from({ length }, (_, index) => index % 256));
  expect(toBinaryString(bytes)).toBe(bytes.toString('latin1'));
  expect(bytes.equals(fromBinaryString(bytes.toString('latin1')))).toBe(true);
});

test('only the low 8 bits of a character count', () => {
  expect([...fromBinaryString('\u20ac')]).toEqual([0xac]);
});
