import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { displayAddresses, isValidAddress, parseAddressList, validateAddress } from '../index.js';

const piece = fc.constantFrom(
  ...[
    'a',
    'a',
    'b.c',
    '.',
    '@',
    '"',
    '"q r"',
    '(',
    ')',
    '(c)',
    '[',
    ']',
    '[1.2.3.4]',
    '\\',
    ' ',
    '\t',
    '\r\n ',
    '\r\n',
    '\n',
    '\r',
  ],
  ...['\0', '\x01', '\x7f', 'é', '\ud800', '-', '_', ',', ';', ':', '<', '>', '=?utf-8?Q?a?=', 'x'.repeat(60)],
);
const side = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''));
const wrapped = fc
  .tuple(fc.constantFrom(['', ''], ['"', '"'], ['a(', ')'], ['[', ']']), side)
  .map(([[a, b], text]) => a + text + b);
const half = fc.oneof(fc.constant('a.b'), wrapped);
const options = fc.record({
  profile: fc.constantFrom('form', 'smtp', 'rfc5322', 'html'),
  utf8: fc.boolean(),
  requireDot: fc.boolean(),
});

test('isValidAddress equals validateAddress', () => {
  let valid = 0;
  const property = fc.property(half, half, options, (local, domain, chosen) => {
    const isValid = isValidAddress(`${local}@${domain}`, chosen);
    valid += Number(isValid);
    return isValid === validateAddress(`${local}@${domain}`, chosen).valid;
  });
  const numRuns = runs({ quick: 6000, full: 60_000 });
  fc.assert(property, { seed: 1, numRuns });
  expect(valid).toBeGreaterThan(numRuns / 12);
});

test.each([
  ['ann@gmail,com', /comma after the @/],
  [undefined, /empty/],
  ['ann@gmail', /ending such as .com/],
  ['ann.gmail.com', /@ is missing/],
  ['ann lee@x.org', /space/],
  ['ann@x..org', /two dots/],
  ['ann@x.org, bob@x.org', /only one address/],
  ['Ann <ann@x.org>', /no name/],
  ['zoë@x.org', /character ë/],
])('the reason for %s', (text, reason) => expect(validateAddress(text, { requireDot: true }).reason).toMatch(reason));

test('displayAddresses encodes nothing, and takes what cannot be written', () => {
  const { value } = parseAddressList('=?utf-8?Q?Zo=C3=AB?= <z@bücher.example>, "Lee, Ann" <a@x>, root, Team:;');
  expect(displayAddresses(value)).toBe('Zoë <z@bücher.example>, "Lee, Ann" <a@x>, root, Team:;');
  expect(displayAddresses([undefined, null])).toBe('');
});
