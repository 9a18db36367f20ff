import { composeMessage, parseMessage } from '@imf/message';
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
    '>>> Ann <ann@example.org> 3/4/2024 10:12 AM >>>\nLunch?',
  ])('cuts at %j', (quoted) => {
    expect(splitReply(`Yes.\nThanks, Bob\n\nSent from my iPhone\n${quoted}\n`)).toEqual({
      reply: 'Yes.\nThanks, Bob',
      signature: 'Sent from my iPhone',
      quoted,
    });
  });

  test.each([
    '> One?\nYes.\n> Two?\nNo.',
    'It fails.\n\nSent from my work account it bounces',
    'Steps:\n--\nrestart\n--\nthen it fails',
    'I ran this:\n\n> npm install',
    'My train:\nFrom: Paris\nTo: Lyon\nDate: 4 March 2024',
    'On Monday the customer wrote:\nIt is broken.',
    'It was\nsent from my office to yours by courier, I think, last week.',
    'Steps\n-----\n1. Open https://x.example/',
    'Run this:\n```\n--\n> prompt\n```',
  ])('keeps %j', (reply) => expect(splitReply(reply)).toEqual({ reply, signature: '', quoted: '' }));

  test('a header in a language that has no entry is found by its shape, and a form is not', () => {
    const header = 'Saatja: Ann <ann@example.org>\nSaadetud: 4. märts 2024 10:12\nAdressaat: Bob\nTeema: x\n\nLunch?';
    expect(splitReply(`Yes.\n\n${header}`).quoted).toBe(header);
    const form = 'Here:\nE-mail: Ann <ann@example.org>\nWhen: 4 March 2024 10:12\nWhere: Lyon\nWhat: Lunch';
    expect(splitReply(form).reply).toBe(form);
  });

  test('a first mail has no history', () => {
    const text = 'It says:\n\nOn 4 March 2024 at 10:00, Ann wrote:\n> Lunch?';
    const replyOf = (header) => splitReply(parseMessage(`${header}\n\n${text}`)).reply;
    expect(replyOf('Subject: Question: lunch')).toBe(text);
    for (const header of ['Subject: [desk] AW: x', 'Subject: x\nReferences: <1@x>'])
      expect(replyOf(header)).toBe('It says:');
  });

  test.each([
    ['Yes.\n\nOn 4 March 2024 at 10:00, Desk wrote:\n> ## Answer\n> here ##\nLunch?', 'Yes.'],
    ['Yes.\n## answer here ##\nLunch?', 'Yes.'],
    ['> ## Answer here ##\n\nYes.', '> ## Answer here ##\n\nYes.'],
  ])("a desk's own marker, case %#", (text, reply) => {
    for (const marker of ['## Answer here ##', /## answer/gi]) expect(splitReply(text, { marker }).reply).toBe(reply);
  });

  test.each([
    ['On 5 March at 10:00 is fine', 'Desk <desk@x.org> wrote:\n> When?'],
    ['Date: 5 March', 'From: a@x.org\nSent: 4 March 2024 10:00\nTo: b@x.org\nSubject: s\n\nWhen?'],
  ])('%j is no part of the marker under it', (reply, quoted) => {
    expect(splitReply(`${reply}\n${quoted}`)).toMatchObject({ reply, quoted });
  });

  test('an answer under the quote is no footer', () => {
    const text = 'See below.\n\nAnn wrote:\n> Lunch?\n\nYes, but keep it confidential.';
    expect(splitReply(text).reply).toBe('See below.\n\n> Lunch?\n\nYes, but keep it confidential.');
  });

  const replyTo = (text) => splitReply(parseMessage(`Subject: Re: Order 12\n\n${text}`));
  const fields = (subject) => `From: Bob <bob@x.org>\nSent: 4 March 2024 10:12\nTo: Ann\nSubject: ${subject}`;

  test.each([
    [`I get this:\n\n${fields('Undeliverable: Order 12')}\n\nFull\n\nWhy?`, ''],
    [`This came back.\n\n${fields('Failure')}\n\nWhy?`, `${fields('Order 12')}\n\nOld`],
    ['See below:', `${fields('RE: [desk] Order 12')}\n\nOld\n\nOn 1/2/24 a@x.org wrote:\n> Older`],
    ['Yes.', `${fields('An earlier subject')}\n\nOld`],
  ])('fields are pasted or start the history, case %#', (reply, quoted) => {
    expect(replyTo(`${reply}\n\n${quoted}`)).toEqual({ reply, signature: '', quoted });
  });

  test.each([
    'Bob Ray/Sales/Acme\n04.03.2024 10:12\n\nAn\nann@x.org\nKopie\n\nThema\nOrder 12',
    'bob@x.org\nSent by: list@x.org\n03/04/2024 10:12 AM\n\n   To:  Ann\n   cc:\n   Subject:  Order 12',
    '      Bob Ray\n      <bob@x.org>      To:  ann@x.org\n                       cc:\n      03/04/02 10:12   Subject:  Order 12',
    '"Bob Ray" <bob@x.org> on 03/04/2024 10:12:11 AM\n\nTo:   ann@x.org\ncc:\nSubject:  Order 12',
    'Bob Ray---03/04/2024 10:12:11---Old\n\nFrom: Bob Ray/Acme\nTo: ann@x.org\nDate: 03/04/2024 10:12\nSubject: Order 12',
    'จาก: Bob Ray\nส่ง: 4 มีนาคม 2567 10:12\nถึง: Ann\nชื่อเรื่อง: Order 12',
    'از: Bob <bob@x.org>\nارسال: ۱۴ اسفند ۱۴۰۲ ۱۰:۱۲\nبه: Ann\nموضوع: x',
  ])('the header %j starts the history', (header) => expect(replyTo(`Yes.\n\n${header}\n\nOld`).reply).toBe('Yes.'));

  test.each([
    'Ann Lee\nSales\n+1 555 010 0100',
    '--\nWe are closed on Fridays.',
    'Acme Ltd, company number 1.',
    'Please consider the environment before printing this email.',
  ])('a doubtful footer stays in the reply, and the history does not: %j', (footer) =>
    expect(replyTo(`Yes.\n\nAnn wrote:\n> Lunch?\n\n${footer}`).reply).toBe(`Yes.\n\n${footer}`),
  );

  test.each([
    'n\n-- \n1\n2',
    'Total\n--\n17.50\n\nToo much.',
    'cc\n--\nFrance\nSpain',
    'Codes\n\nSKU\n--\nA-17\nB-22\n\nSend both today.',
    'Name\n--\nAnn Lee\nBob Ray\n\nThese two need access.',
  ])('keeps the column %j', (reply) => expect(splitReply(reply).reply).toBe(reply));

  test.each(['--\nAnn Lee\nAcme', '--\nAnn Lee\n555 010 0100\n\nWe make things last.'])(
    'a closing is no column heading above %j',
    (signature) => expect(splitReply(`Yes.\n\nThanks\n${signature}`).signature).toBe(signature),
  );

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
