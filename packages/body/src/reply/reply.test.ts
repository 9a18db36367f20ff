import { composeMessage } from '@imf/message';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { quoteMessage, splitReply } from '../index.js';

describe('splitReply', () => {
  test.each([
    'On Mon, 4 Mar 2024 at 10:00, Ann Lee <\nann@example.org> wrote:\n\n> Lunch?',
    'Le 4 mars 2024 à 10:00, Ann a écrit :\n\nLunch?',
    'Ann <ann@example.org> schrieb am Mo., 4. März 2024,\n10:00:\n> Lunch?',
    '2024年3月4日(月) 10:00 Ann <ann@example.org>:\n> Lunch?',
    '________\nVon: Ann\nGesendet: Montag, 4. März 2024 10:00\nAn: Bob\nBetreff: x\n\nLunch?',
    '-----Original Message-----\nLunch?',
  ])('cuts at %j', (quoted) => {
    expect(splitReply(`Yes.\nThanks, Bob\n\nSent from my iPhone\n${quoted}\n`)).toEqual({
      reply: 'Yes.\nThanks, Bob',
      signature: 'Sent from my iPhone',
      quoted,
    });
  });

  test.each([
    '> One?\nYes.\n> Two?\nNo.',
    'My train:\nFrom: Paris\nTo: Lyon\nDate: 4 March 2024',
    'On Monday the customer wrote:\nIt is broken.',
    'It was\nsent from my office to yours by courier, I think, last week.',
    'Steps\n-----\n1. Open https://x.example/',
    'Run this:\n```\n--\n> prompt\n```',
  ])('keeps %j', (reply) => expect(splitReply(reply)).toEqual({ reply, signature: '', quoted: '' }));

  test('loses no line', () => {
    const line = fc.constantFrom(
      'a',
      '',
      '> b',
      '-- ',
      '___',
      'Ann wrote:',
      'On 1/2/24 a@x.org wrote:',
      'Sent from my iPad',
      '```',
    );
    const sorted = (text) => text.match(/\S.*\S|\S/g)?.sort() ?? [];
    const property = fc.property(fc.array(line, { size: 'medium' }), (lines) => {
      expect(sorted(Object.values(splitReply(lines.join('\n'))).join('\n'))).toEqual(sorted(lines.join('\n')));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

test.each(['reply', 'forward'])('the quote for a %s is what splitReply takes off, and has no Bcc', (as) => {
  const original = composeMessage({ from: '"<b>Ann" <a@x.org>', bcc: 'secret@x.org', subject: 's', text: 'Lunch?' });
  const quote = quoteMessage(original, { as });
  expect(splitReply(`Yes.\n\n${quote.text}`)).toMatchObject({ reply: 'Yes.', quoted: quote.text.trimEnd() });
  expect(splitReply(`<p>Yes.</p>${quote.html}`).reply).toBe('Yes.');
  expect(quote.html).not.toMatch(/<b>|secret/);
});
