import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isValidAddress, validateAddress } from '../index.js';

const form = { profile: 'form' };
const international = { profile: 'form', utf8: true };

test.each(["o'brien+news@example.co.uk", '1@163.com', 'a@xn--bcher-kva.xn--p1ai', `${'a'.repeat(64)}@x.org`])(
  'a form accepts %s',
  (text) => expect([isValidAddress(text, form), validateAddress(text, form).valid]).toEqual([true, true]),
);

test.each(['zoë@bücher.example', '用户@例子.中国', 'می\u200cروم@example.org'])('%s needs utf8', (text) => {
  expect([isValidAddress(text, form), isValidAddress(text, international)]).toEqual([false, true]);
});

test.each([
  ['a quoted local part', '"ann lee"@example.org', /quotation marks/],
  ['an address literal', 'ann@[192.0.2.1]', /name such as example.com/],
  ['a comment', 'ann(home)@example.org', /character \(/],
  ['a domain with no dot', 'ann@localhost', /ending such as .com/],
  ['a bare IP address', 'ann@192.0.2.1', /not in a number/],
  ['an ending of full-width digits', 'ann@example.１２', /not in a number/],
  ['a trailing dot', 'ann@example.org.', /end with a dot/],
  ['a comma for a dot', 'ann@gmail,com', /comma after the @/],
  ['a symbol in the domain', 'ann@exam!ple.org', /only letters, digits/],
  ['a no-break space', 'ann\u00a0@example.org', /space/],
  ['a direction mark', '\u202aann@example.org', /invisible/],
  ['a local part of 65 bytes', `${'a'.repeat(65)}@x.org`, /before the @ is too long/],
  ['a label of 64 bytes', `a@${'x'.repeat(64)}.org`, /after the @ is too long/],
  ['an address of 255 bytes', `a@${'x.'.repeat(125)}org`, /address is too long/],
])('a form refuses %s, and says why', (_, text, reason) => {
  expect([isValidAddress(text, form), isValidAddress(text, international)]).toEqual([false, false]);
  expect(validateAddress(text, international).reason).toMatch(reason);
});

test('both functions agree, accept no more than smtp and html, and explain without the terms of the grammar', () => {
  const odd = fc.constantFrom(...'.-_"()[]\\ ,;:<>@!\'é。１\0\x7f\n\u200b\ud800', '=?utf-8?Q?a?=', 'x'.repeat(62));
  const piece = fc.oneof({ arbitrary: fc.constantFrom('a', 'b.c', '1'), weight: 4 }, odd);
  const side = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''));
  let accepted = 0;
  const property = fc.property(side, side, fc.boolean(), (local, domain, utf8) => {
    const text = `${local}@${domain}`;
    const { valid, reason } = validateAddress(text, { ...form, utf8 });
    expect(isValidAddress(text, { ...form, utf8 })).toBe(valid);
    if (valid) expect(isValidAddress(text, { utf8 }) && (utf8 || isValidAddress(text, { profile: 'html' }))).toBe(true);
    else expect(reason).toMatch(/^(The |There |An address |A word |Give only )\P{C}*$/u);
    accepted += Number(valid);
  });
  fc.assert(property, { seed: 1, numRuns: 4000 });
  expect(accepted).toBeGreaterThan(400);
});
