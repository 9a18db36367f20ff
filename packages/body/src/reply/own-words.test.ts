// The right values are model-labelled.
import { expect, test } from 'vitest';
import { splitReply } from '../index.js';

const HISTORY = 'On Mon, Mar 4, 2024 at 10:12 AM Ann <ann@example.org> wrote:\n> Lunch?';

test.each([
  ['a dated sentence of the writer', 'Hi\n\nOn 4 March 2024, my landlord wrote:\n\n"Leave by May."\n\nIs that legal?'],
  ['a closing with a title and a number', 'Sure.\n\nBest,\nBob Ray\nSales Manager\nTel: +1 555 123 4567'],
  ['announced items with two dashes above each', 'Options:\n--\nPlan A costs 5\n--\nPlan B costs 6'],
  ['items in lower case with two dashes above each', "Two things\n--\nfirst, refund me\n--\nthen, don't call"],
  ['a sentence with a link under a rule', 'Hi\n\n-----\nThe page https://example.org/x gives an error.'],
  ['a sentence with a number under a rule', 'Hi\n\n-----\nCall +1 555 123 4567 before noon.'],
  ['an announced address between rules', 'Ship to:\n\n-----\nJo Ray\n+1 555 123 4567\n-----\n\nAnd cancel order 55.'],
])('%s stays in the reply', (_, reply) => {
  expect(splitReply(`${reply}\n\n${HISTORY}`)).toEqual({ reply, signature: '', quoted: HISTORY });
});

test("Pine's line with a date and a name introduces the history, whatever marks the quote", () => {
  const quoted = 'On Mon, 4 Mar 2024, Ann Lee wrote:\n\n=> Lunch?';
  expect(splitReply(`Yes.\n\n${quoted}`)).toEqual({ reply: 'Yes.', signature: '', quoted });
});

test('a postscript below the signature belongs to the reply', () => {
  const { reply, signature } = splitReply(`Yes.\n-- \nBob Ray\n\nP.S. Bring\nthe keys.\n\n${HISTORY}`);
  expect([reply, signature]).toEqual(['Yes.\n\nP.S. Bring\nthe keys.', '-- \nBob Ray']);
});

test('a date in Arabic digits introduces the history', () => {
  const quoted = 'في الاثنين، ٤ مارس ٢٠٢٤ في ١٠:١٢ ص تمت كتابة ما يلي بواسطة Ann <ann@example.org>:\n> Lunch?';
  expect(splitReply(`Yes.\n\n${quoted}`)).toEqual({ reply: 'Yes.', signature: '', quoted });
});

test('a quote that the writer announces stays, with more words before the colon too', () => {
  const reply = 'I ran this and it hangs:\n\n> npm install';
  expect(splitReply(reply).reply).toBe(reply);
});

test.each([
  '__________\nTry our new mail app today: https://example.org/app',
  '-----\nTo be removed from this list, write to stop@example.org.',
])('a sentence that a provider or a list adds is a signature: %j', (signature) => {
  expect(splitReply(`Yes.\n\n${signature}`)).toEqual({ reply: 'Yes.', signature, quoted: '' });
});

test("a list's footer further down does not take a sentence under a rule along", () => {
  const [reply, signature] = ['Hi\n\n-----\nI will come after seven.', '-- \nUsers mailing list: users@example.org'];
  expect(splitReply(`${reply}\n\n${signature}`)).toEqual({ reply, signature, quoted: '' });
});
