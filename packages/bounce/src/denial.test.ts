// The wordings and their right values are model-labelled.
import { parseMessage } from '@imf/message';
import { describe, expect, test } from 'vitest';
import { classifyMessage } from './index.js';

function recipientOf(reply) {
  const fields = `Final-Recipient: rfc822; bob@example.net\nAction: failed\nStatus: 5.0.0\nDiagnostic-Code: smtp; ${reply}\n`;
  const header = 'From: MAILER-DAEMON@example.org\nTo: ann@example.org\nContent-Type: message/delivery-status';
  return classifyMessage(parseMessage(`${header}\n\n${fields}`)).recipients[0];
}

test.each([
  '550 <bob@example.net> not found',
  '550 Addressee unknown, relay=[192.0.2.1]',
  '550 UserNotFound',
  '554 delivery error: dd bob@example.net is no longer valid. [-20]',
  '550 That mailbox is no longer in use',
  '550 Unable to find the recipient',
  '550 No account by that name',
  '550 Das Postfach existiert nicht',
  '550 Empfänger nicht bekannt',
  "550 Cette boîte n'existe pas",
  '550 El buzón no existe',
  '550 Usuário não encontrado',
  '550 Utente sconosciuto',
  '550 Onbekende gebruiker',
  '550 Okänd mottagare',
  '550 Nie ma takiego użytkownika',
  '550 Пользователь не найден',
  '550 Requested action not taken: mailbox unavailable',
  '550 Nobody here by that name',
  '550 We have no record of this recipient',
  '550 Account has been deleted',
  '550 This mailbox was permanently removed',
  '550 Användaren finns inte',
])('a dead address: %s', (reply) => {
  expect(recipientOf(reply)).toMatchObject({ hard: true, reason: 'unknown-user' });
});

test.each([
  '550 Absenderadresse unbekannt',
  '550 Adresse des Absenders nicht gefunden',
  "550 Adresse de l'expéditeur inconnue",
  '550 <ann@example.org> not found',
  '550 <bob@example.net>: signing key not found',
  '550 Rcpt refused for an unknown reason',
  '550 Rcpt failed with unknown error',
  '550 The rcpt may be unknown',
  '550 Rcpt not found in the policy',
  '554 No recipients given',
  '554 The recipient does not want your mail',
  '550 Recipient address rejected: Inactive mailbox, not read for a year',
  '550 Mailbox lookup: unknown internal failure',
  '450 Empfaenger unbekannt',
  '550 user lookup failed: LDAP server not found',
  '535 Invalid user or password',
  '550 account not found in allow list of recipient',
  '550 Invalid recipient count',
  '550 Too many invalid recipients',
  '550 User not found: LDAP server unreachable',
  '550 The user was removed from the list',
  '550 Your account does not exist',
  '550 HELO host not found',
  '550 EHLO domain does not exist',
  '550 Domain example.org does not exist',
  '550 No MX record found for example.org',
  '550 Message contains a link to a domain that does not exist',
  '550 5.1.2 Host not found, try again',
  '550 5.7.1 Empfaenger unbekannt',
  '550 5.7.1 Requested action not taken: mailbox unavailable',
  '550 Requested action not taken: mailbox unavailable 550 invalid DNS MX or A/AAAA resource record',
  '550 Requested action not taken: mailbox unavailable. Your IP address is restricted',
])('an address that may be alive: %s', (reply) => {
  expect(recipientOf(reply).hard).toBe(false);
});

test.each([
  '550 Domain example.net does not exist',
  '550 No MX record found for example.net, says example.org',
  '550 Host not found, says mail.example.org',
])('a dead domain: %s', (reply) => {
  expect(recipientOf(reply)).toMatchObject({ hard: true, reason: 'unknown-host' });
});

describe.each(['User unknown', 'No such user', 'Invalid recipient', 'Empfänger nicht bekannt'])('"%s"', (denial) => {
  test.each([
    'by local policy',
    '(policy)',
    '- DNS error',
    '- security rules',
    '- no valid MX record for you',
    'for this sender',
    '- delivery is restricted',
    '- temporary failure',
    '(database connection failed)',
  ])('is soft with the cause %s', (cause) => {
    expect(recipientOf(`550 ${denial} ${cause}`)).toMatchObject({ hard: false, reason: 'blocked' });
  });

  test.each([
    '550 # https://example.net/policy/dns',
    '550 # (mx.dns.example.net)',
    '550 #. Message returned to sender',
    '550 #. Our privacy policy: https://example.net/p',
    '550 5.1.1 #. See our policy at https://example.net/policy',
  ])('is hard in %s', (reply) => {
    expect(recipientOf(reply.replace('#', denial))).toMatchObject({ hard: true, reason: 'unknown-user' });
  });
});

test.each([
  ['5.7.1 Message rejected', false],
  ['Transaction failed', false],
  ['Administrative prohibition', false],
  ['No such user', true],
  ['Empfänger nicht bekannt', true],
  ['#5.1.0 Address rejected.', true],
])("the title that Cisco's gateway puts before %j decides nothing", (words, hard) => {
  const reply = `5.1.0 - Unknown address error 550-'${words}' (delivery attempts: 0)`;
  expect(recipientOf(reply)).toMatchObject({ hard, diagnostic: expect.stringContaining(reply) });
});

test.each(['550 Public key for recipient not found', '550 S/MIME certificate of user unknown'])(
  'a missing key is no dead address: %s',
  (reply) => expect(recipientOf(reply).hard).toBe(false),
);
