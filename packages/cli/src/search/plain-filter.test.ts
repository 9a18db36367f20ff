import { parseMessage } from '@imf/message';
import { peopleOf } from '@imf/pages/mail/people';
import { havingWords } from '@imf/pages/search/text';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainFilterFor } from './plain-filter.js';

const mayHave = (text) => plainFilterFor('Invoice')(parseMessage(text));

test.each([
  '\nINVOICE',
  '\ninvoicé',
  'Subject: =?utf-8?B?aW52b2ljZQ==?=\n\n',
  'From: "in\\voice" <a@x>\n\n',
  'From: In"voice" <a@x>\n\n',
  'Content-Transfer-Encoding: quoted-printable\n\nin=\nvoice',
  'Content-Type: text/plain; format=flowed; delsp=yes\n\nin \nvoice',
  'Content-Type: text/plain; charset=utf-7\n\n+AGk-nvoice',
  'Content-Type: text/plain; name*0=in; name*1=voice\n\n',
  'Content-Type: text/html\n\nin<b>voice',
])('it lets %j through', (text) => expect(mayHave(text)).toBe(true));

test('it rules out plain mail without the word', () => expect(mayHave('Subject: In\n\na low voice')).toBe(false));

const CUTS = [
  '"',
  '""',
  '\\',
  '(x)',
  '(x,(y))',
  '()',
  '(',
  ')',
  ' ',
  '\n ',
  '\r',
  '\0',
  "'",
  '<',
  '>',
  '\u00ad',
  '=?utf-8?Q??=',
];
const FIELDS = [
  'From: % <a@x>',
  'To: "%" <a@x>',
  'Cc: %@x',
  'To: <a@%>',
  'Bcc: a@x (%)',
  'To: %:;',
  'Subject: %',
  '\n%',
];

test.each([
  ['invoice', 'invoice'],
  ['Søße', 'sosse'],
  ['O’Neil', "o'neil"],
])('it never rules out a message in which %s is found', (term, written) => {
  const [mayHaveTerm, hasTerm] = [plainFilterFor(term), havingWords(term)];
  const cut = fc.oneof({ arbitrary: fc.constant(''), weight: 4 }, fc.constantFrom(...CUTS));
  const pieces = fc.tuple(...[...written].flatMap((char) => [cut, fc.constant(char)]), cut);
  let found = 0;
  const property = fc.property(fc.constantFrom(...FIELDS), pieces, (field, parts) => {
    const message = parseMessage(`${field.replace('%', parts.join(''))}\n\n`);
    const people = ['from', 'to', 'cc', 'bcc'].flatMap((key) => peopleOf(message, key));
    const texts = [message.subject, message.text, ...people.map(({ name, address }) => `${name} <${address}>`)];
    const isFound = texts.some(hasTerm);
    found += Number(isFound);
    return !isFound || mayHaveTerm(message);
  });
  fc.assert(property, { seed: 1, numRuns: 4000 });
  expect(found).toBeGreaterThan(500);
});
