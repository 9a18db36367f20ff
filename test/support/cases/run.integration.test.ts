import { expect, test } from 'vitest';
import { checkScaledCase } from './run.js';

const listOf = (count) => ({ call: 'parseAddressList', scale: { prefix: '', unit: 'a@x,', count, suffix: 'b@x' } });

test('a scaled case is judged by its full-size result', () => {
  checkScaledCase({ ...listOf(999), expect: { mailboxes: { length: 1000 } } });
  expect(() => checkScaledCase({ ...listOf(999), expect: { mailboxes: { length: 1 } } })).toThrow(/mailboxes.length/);
});

test('a scaled case fails if it outgrows the heap', () => {
  const scale = { prefix: '\n', unit: 'a', count: 200_000_000, suffix: '' };
  expect(() => checkScaledCase({ call: 'parseMessage', scale, expect: { subject: null } })).toThrow(/out of memory/);
});
