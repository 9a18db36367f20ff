import { parseMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { classifyMessage } from './index.js';

const classify = (text) => classifyMessage(parseMessage(text));
const DAEMON = 'From: MAILER-DAEMON@example.org\nTo: ann@example.org\n';
const RETURNED =
  'Received: by example.org\nMessage-ID: <1@example.org>\nTo: cy@example.net\n\n550 dee@example.net is away';
const report = (type, fields) =>
  `Content-Type: multipart/report; boundary=b\n\n--b\n\nSorry.\n--b\nContent-Type: message/${type}\n\n${fields}\n--b\nContent-Type: text/rfc822-headers\n\n${RETURNED}\n--b--\n`;
const status = (action, code, reply) =>
  `Final-Recipient: rfc822; bob@example.net\nAction: ${action}\nStatus: ${code}\nDiagnostic-Code: smtp; ${reply}\n`;
const BOUNCE = DAEMON + report('delivery-status', status('failed', '5.0.0', '550 5.1.1 Go away'));
const PROSE = `I could not deliver your mail. Contact help@example.org.\n\n<bob@example.net>:\n550 No such user\n\n<cy@example.net>:\n552 Mailbox full\n\n--- Below this line is a copy of the message.\n\n${RETURNED}`;

test('a standard report', () => {
  expect(classify(BOUNCE)).toMatchObject({
    kind: 'bounce',
    originalMessageId: '1@example.org',
    recipients: [{ address: 'bob@example.net', hard: true, reason: 'unknown-user', status: '5.1.1', replyCode: 550 }],
  });
});

test.each([
  ['failed', '5.1.2', '', 'bounce', 'unknown-host', true],
  ['failed', '5.1.10', '556 Null MX', 'bounce', 'no-mail', true],
  ['failed', '5.1.1', '550 Mailbox full', 'bounce', 'mailbox-full', false],
  ['failed', '5.0.0', '550 <spam@example.net> User unknown', 'bounce', 'unknown-user', true],
  ['failed', '5.0.0', '550 Sender address rejected: user unknown', 'bounce', 'blocked', false],
  ['failed', '5.1.8', '553 Domain not found', 'bounce', 'blocked', false],
  ['failed', '4.1.1', '450 User unknown', 'bounce', 'unknown-user', false],
  ['failed', '5.0.0', '550 No', 'bounce', 'other', false],
  ['delayed', '4.4.1', '', 'delay', 'network', false],
  ['delivered', '2.0.0', '250 Ok', 'delivered', 'delivered', false],
])('%s %s %s', (action, code, reply, kind, reason, hard) => {
  const found = classify(DAEMON + report('delivery-status', status(action, code, reply)));
  expect(found).toMatchObject({ kind, recipients: [{ reason, hard }] });
});

test('prose pairs each address with its reply, and stops at the returned message', () => {
  expect(classify(`${DAEMON}\n${PROSE}`)).toMatchObject({
    originalMessageId: '1@example.org',
    recipients: [
      { address: 'bob@example.net', hard: true, replyCode: 550 },
      { address: 'cy@example.net', hard: false, reason: 'mailbox-full' },
    ],
  });
});

test.each([
  ['flattened', `${DAEMON}\n${status('failed', '5.1.1', '550 No')}`],
  ['wrapped', `From: postmaster@example.org\nContent-Type: message/rfc822\n\n${BOUNCE}`],
])('a report that a gateway has %s', (_, text) => {
  expect(classify(text).recipients).toMatchObject([{ address: 'bob@example.net', hard: true }]);
});

test.each([
  ['complaint', report('feedback-report', 'Feedback-Type: abuse\nOriginal-Rcpt-To: <bob@example.net>\n')],
  [
    'receipt',
    report('disposition-notification', 'Final-Recipient: rfc822;bob@example.net\nDisposition: a/b; displayed\n'),
  ],
])('a %s', (kind, text) => {
  expect(classify(`From: bob@example.net\n${text}`)).toMatchObject({
    kind,
    originalMessageId: '1@example.org',
    recipients: [{ address: 'bob@example.net', hard: false }],
  });
});

test.each([
  ['auto-reply', 'From: a@x\nAuto-Submitted: auto-replied\n\nI am away. Write to b@example.org.'],
  ['auto-reply', `From: a@x\nReturn-Path: <>\nSubject: Automatic reply: Undeliverable\n\n${PROSE}`],
  ['automatic', 'From: a@x\nAuto-Submitted: auto-generated\n\n'],
  ['automatic', 'From: no-reply@shop.example\nSubject: Delivery status\n\nYour parcel is on its way.'],
  ['ordinary', 'From: a@x\nAuto-Submitted: no\nPrecedence: bulk\nSubject: Out of office next week\n\n'],
  ['ordinary', `From: a@x\nSubject: Undeliverable mail?\n\n${PROSE}`],
  ['ordinary', `From: postmaster@x\nSubject: Re: Undeliverable\n\n${PROSE}`],
  ['ordinary', `From: a@x\nSubject: Look\nContent-Type: message/rfc822\n\n${BOUNCE}`],
])('%s %#', (kind, text) => expect(classify(text)).toMatchObject({ kind, recipients: [] }));
