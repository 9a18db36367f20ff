import { toISOString } from '@imf/datetime';
import { composeMessage, createForward, parseMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { quoteMessage, splitForward } from '../index.js';

const original = composeMessage({
  from: '"Lee, Ann" <ann@example.org>',
  to: 'Bob <bob@example.net>, cy@example.net',
  cc: 'dee@example.net',
  date: '2024-03-04T10:00:00+01:00',
  subject: 'Leak',
  text: 'The roof leaks.\n\nAnn',
});
const draft = { from: 'bob@example.net', subject: 'Fwd: Leak' };
const quote = quoteMessage(original, { as: 'forward' });
const people = (list) => list.map(({ name, address }) => `${name}|${address}`);

test.each([
  ['text', composeMessage({ ...draft, text: `See this.\n\n${quote.text}` })],
  ['HTML', composeMessage({ ...draft, html: `<p>See this.</p>${quote.html}` })],
  ['a quote', composeMessage({ ...draft, html: `<p>See this.</p><blockquote>${quote.html}</blockquote>` })],
  ['an attachment', createForward(original, { ...draft, text: 'See this.' })],
])('a forward as %s', (_, message) => {
  const { from, to, cc, date, subject } = original;
  expect(splitForward(message)).toEqual({
    note: 'See this.',
    from,
    to,
    cc,
    date,
    subject,
    text: 'The roof leaks.\n\nAnn',
  });
});

test.each([
  ['Lee, Ann [mailto:ann@x.org]; Bob', ['Lee, Ann|ann@x.org', 'Bob|']],
  ["'a@x.org' <a@x.org<mailto:a@x.org>>, B (Firm) <\nb@x.org>", ['|a@x.org', 'B (Firm)|b@x.org']],
  ['list@x.org <list@x.org> on behalf of Bob <bob@x.org>', ['Bob|bob@x.org']],
  ['list@x.org <list@x.org> On Behalf Of Bob Ray', ['Bob Ray|list@x.org']],
  ['list@x.org on behalf of Cy <cy@x.org> on behalf of Bob <bob@x.org>', ['Bob|bob@x.org']],
  ['Bob Lee/Sales/Acme@ACME', ['Bob Lee/Sales/Acme@ACME|']],
])('the recipients %j', (to, expected) => {
  expect(people(splitForward(`From: a@x.org\nTo: ${to}\nSubject: s\n\nText`).to)).toEqual(expected);
});

test.each([
  ['From', 'Monday, March 4, 2024 12:05 AM', '2024-03-04T00:05:00-00:00'],
  ['From', '3/14/24, 3:05:09 PM GMT-5', '2024-03-14T15:05:09-05:00'],
  ['From', '03/04/2024 10:00', undefined],
  ['From', '4 มีนาคม 2567 10:12', '2024-03-04T10:12:00-00:00'],
  ['Von', '03.04.2024 10:00', '2024-04-03T10:00:00-00:00'],
  ['De', 'mar, 2 abr 2024 a las 10:00', '2024-04-02T10:00:00-00:00'],
  ['From', 'mar. 5 déc. 2023 à 15:15', '2023-12-05T15:15:00-00:00'],
  ['De', 'mar, 5 dic 2023 a las 15:15', '2023-12-05T15:15:00-00:00'],
  ['From', '2024年3月4日 晚上8:15', '2024-03-04T20:15:00-00:00'],
  ['Fra', '26. oktober 2021 kl. 14.25.08 +0300', '2021-10-26T14:25:08+03:00'],
  ['Šalje', '26. listopada 2021. u 14:25', '2021-10-26T14:25:00-00:00'],
  ['From', '26 listopada 2021 14:25', undefined],
  ['差出人', '2024年3月4日(月) 午後3:05', '2024-03-04T15:05:00-00:00'],
])('the date under %s, %s', (label, written, iso) => {
  const { date } = splitForward(`--- x ---\n${label}: a@x.org\nDate: ${written}\n\nText`);
  expect(date && toISOString(date)).toBe(iso);
});

test('labels that are not known are told by their values', () => {
  const text = 'Saatja: Ann <ann@x.org>\nSaadetud: 14.03.2024 10:12\nAdressaat: b@x.org\nTeema: Leak\n\nText';
  expect(splitForward(text)).toMatchObject({
    from: [{ name: 'Ann' }],
    to: [{ address: 'b@x.org' }],
    date: { day: 14 },
    subject: 'Leak',
  });
});

test.each([
  'Subject: Hello\n\nNo forward.',
  'Subject: RE: Leak\n\nYes.\n\nFrom: a@x.org\nSent: 4 March 2024 10:00\nSubject: Leak\n\nText',
  `\nYes.\n\nOn 4 March 2024 at 10:00, Ann wrote:\n${quote.text.replace(/^/gm, '> ')}`,
])('other mail is no forward, case %#', (source) => expect(splitForward(parseMessage(source))).toBeUndefined());
