// The layouts and their right values are model-labelled.
import { parseMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { classifyMessage } from './index.js';

function outcomesOf(text) {
  const message = parseMessage(`From: MAILER-DAEMON@example.org\nTo: ann@example.org\nSubject: Undelivered\n\n${text}`);
  return classifyMessage(message).recipients.map(({ address, reason }) => `${address} ${reason}`);
}

test.each([
  ['with a reply code', '552 5.2.2 Mailbox full:\n  cy@example.net\n\n550 5.1.1 User unknown:\n  bob@example.net'],
  ['with no empty line', 'Mailbox full:\n<cy@example.net>\nUser unknown:\n<bob@example.net>'],
  [
    'as a sentence',
    'These recipients are over quota:\n\n * cy@example.net\n\nThese recipients are unknown:\n\n * bob@example.net',
  ],
])('a reason above an address belongs to that address, %s', (_, text) => {
  expect(outcomesOf(text)).toEqual(['cy@example.net mailbox-full', 'bob@example.net unknown-user']);
});

test('a reason above a list belongs to each address that has none of its own', () => {
  expect(outcomesOf('User unknown:\nbob@example.net\ndee@example.net\ncy@example.net\n  552 Mailbox full')).toEqual([
    'bob@example.net unknown-user',
    'dee@example.net unknown-user',
    'cy@example.net mailbox-full',
  ]);
});

const DELIVERED = 'The message was delivered to these recipients:\n<cy@example.net>\n<dee@example.net>';
const FAILED = 'It has not been delivered to these recipients (550 User unknown):\nbob@example.net';

test.each([
  ['before', `${DELIVERED}\n\n${FAILED}`],
  ['after', `${FAILED}\n\n${DELIVERED}`],
])('addresses that got the mail are left out when they stand %s the others', (_, text) => {
  expect(outcomesOf(text)).toEqual(['bob@example.net unknown-user']);
});

test('the address to try in place of the old one did not fail', () => {
  expect(outcomesOf('<bob@example.net>: 551 5.1.6 User has moved; please try\n<bob@new.example>')).toEqual([
    'bob@example.net moved',
  ]);
});

test("a postmaster's letter that cites a reply code is no bounce", () => {
  const letter = 'Dear customers, on Sunday mail to old@example.net will be rejected with 550 user unknown.';
  expect(
    classifyMessage(parseMessage(`From: postmaster@example.net\nSubject: Planned work\n\n${letter}`)),
  ).toMatchObject({
    recipients: [],
  });
});
