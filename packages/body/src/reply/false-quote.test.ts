// The texts and their right values are model-labelled.
import { expect, test } from 'vitest';
import { splitReply } from '../index.js';

test.each([
  'The parcel weighs\n> 5 kg',
  '> 5 kg',
  'Rates\n\n>5 kg: 10 EUR\n>10 kg: 15 EUR',
  'Which ages?\n\n>= 18',
  'Only orders of\n> $1,000.50',
  'Keep it at\n> -0.5 °C',
  'Thanks.\n\n>From Monday we are closed.',
  'It broke again\n>_<',
])('%j quotes nothing', (reply) => {
  expect(splitReply(reply)).toEqual({ reply, signature: '', quoted: '' });
  const quoted = 'Ann wrote:\n> How much?';
  expect(splitReply(`${reply}\n\n${quoted}`)).toEqual({ reply, signature: '', quoted });
  expect(splitReply(`${quoted}\n\nWell,\n${reply}`).reply).toBe(`Well,\n${reply}`);
});

test.each(['Ann wrote:\n> 5 kg', '> 5 kg\n> Is that right?', '> Lunch?', '> 1. Lunch?', '> 10:30?', '> 2024-03-04?'])(
  '%j is a quote',
  (quoted) => expect(splitReply(`Yes.\n\n${quoted}`)).toEqual({ reply: 'Yes.', signature: '', quoted }),
);
