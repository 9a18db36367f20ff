// The right values are model-labelled.
import { expect, test } from 'vitest';
import { splitReply } from '../index.js';

const HISTORY = 'On Mon, Mar 4, 2024 at 10:12 AM Ann <ann@example.org> wrote:\n> Lunch?';

test.each([
  ['a dated sentence of the writer', 'Hi\n\nOn 4 March 2024, my landlord wrote:\n\n"Leave by May."\n\nIs that legal?'],
  ['a closing with a title and a number', 'Sure.\n\nBest,\nBob Ray\nSales Manager\nTel: +1 555 123 4567'],
  ['announced items with two dashes above each', 'Options:\n--\nPlan A costs 5\n--\nPlan B costs 6'],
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
