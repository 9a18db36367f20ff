import { expect, test } from 'vitest';
import { parseAddressList, validateAddress } from './index.js';

test.each([
  ['Ann <Ann Lee <ann@example.org>>', 'Ann', 'ann@example.org', 'invalid', 'unexpected-text'],
  ['<"Lee, Ann" <ann@example.org>>', 'Lee, Ann', 'ann@example.org', 'invalid', 'unexpected-text'],
  ["'ann@example.org'", '', 'ann@example.org', 'strict', 'single-quoted-address'],
  ["Ann <'ann.o'lee@example.org'>", 'Ann', "ann.o'lee@example.org", 'strict', 'single-quoted-address'],
])('%s is unwrapped', (text, name, address, conformance, code) => {
  const parsed = parseAddressList(text);
  expect(parsed).toMatchObject({ value: [{ name, address }], conformance });
  expect(parsed.diagnostics.map((one) => one.code)).toContain(code);
});

test.each(["'a'@x", "'ann@example.org", "ann@example.org'", "'@example.org'"])(
  '%s keeps its apostrophes',
  (address) => {
    expect(parseAddressList(address)).toMatchObject({ value: [{ address }], conformance: 'strict', diagnostics: [] });
  },
);

test.each(['smtp', 'html'])('an address in single quotes is not valid for %s', (profile) => {
  expect(validateAddress('ann@example.org', { profile }).valid).toBe(true);
  expect(validateAddress("'ann@example.org'", { profile }).valid).toBe(false);
});
