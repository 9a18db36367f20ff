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

test.each([
  ['5.0.0', '550 <ann@example.org>: User unknown'],
  ['5.7.1', '550 Domain not found'],
  ['5.1.1', '550 Invalid sender address'],
  ['5.0.0', '553 Your domain does not exist'],
  ['5.6.7', '553 Invalid address'],
])('a fault of the sender or the content is not hard: %s %s', (code, reply) => {
  expect(classify(DAEMON + report('delivery-status', status('failed', code, reply))).recipients).toMatchObject([
    { hard: false },
  ]);
});

test.each([
  'Delivery failed for <ann@example.org>.',
  'Delivery failed. Ask postmaster@example.org, or see https://example.org/?to=a@example.com',
  'Delivery failed. Use the full name, e.g., if\njane.doe@example.org fails, try jane.q.doe@example.org.',
])('no recipient is taken from %j', (text) => {
  expect(classify(`${DAEMON}\n${text}`)).toMatchObject({ kind: 'bounce', recipients: [] });
});

test('a report is known by its shape, whoever sends it', () => {
  const subject = 'From: gateway7@example.net\nSubject: Delivery failure\n\n';
  expect(classify(subject + PROSE).recipients).toHaveLength(2);
  expect(classify(`${subject}Hello, this came back to me:\n${PROSE}`).kind).toBe('ordinary');
});

test.each([
  ['auto-reply', 'Re: Order', 'I am on holiday until 9 March, with limited access to email.'],
  ['auto-reply', 'Absence', "Je suis absente jusqu'au 9 mars."],
  ['ordinary', 'Re: Order', 'I am on holiday until 9 March, so please send it after that.'],
  ['ordinary', 'Re: Out of office', 'Enjoy it. I am on holiday too.'],
  ['ordinary', 'Re: Order', 'I am out of the office, with no access to email. Can you call me?'],
])('%s: %s: %s', (kind, subject, text) => {
  expect(classify(`From: a@x\nIn-Reply-To: <1@x>\nSubject: ${subject}\n\n${text}`).kind).toBe(kind);
});

test.each([
  [true, 'Auto-Submitted: no\nReturn-Path: <a@x>\nX-Auto-Response-Suppress: DR, RN'],
  [false, 'List-Id: <a.x>'],
  [false, 'List-Unsubscribe: <https://x/>'],
  [false, 'Precedence: bulk'],
  [false, 'Return-Path: <>'],
  [false, 'Return-Path: <news-bounces+me=y@x>'],
  [false, 'Sender: owner-news@x'],
  [false, 'X-Auto-Response-Suppress: DR, OOF'],
])('mayAutoReply is %s with %j', (mayAutoReply, fields) => {
  expect(classify(`From: a@x\n${fields}\n\nHi`)).toMatchObject({ kind: 'ordinary', mayAutoReply });
});

test.each([
  ['<bob.lee@x.net>: 550 5.1.1 <bob.\n    lee@x.net> User unknown', 'bob.lee@x.net', true],
  ['<"bob lee"@x.net>:\nSorry, no mailbox here by that name.', '"bob lee"@x.net', true],
  ['Your message\n  Subject: No such user\nwas not delivered to:\n  bob@x.net', 'bob@x.net', false],
  ['<bob@x.net>:\n>>> MAIL FROM:<b@example.org>\n<<< 550 User unknown', 'bob@x.net', false],
  ['<bob@x.net>: 550 5.7.1 Recipient address rejected: Access denied', 'bob@x.net', false],
  ['<bob@x.net>: 550 No such domain in HELO', 'bob@x.net', false],
  ['<bob@x.net>: 550 5.1.1 Greylisted, try again later', 'bob@x.net', false],
  ['--> RCPT To:<cy@x.net>\n<-- 250 ok\n--> RCPT To:<bob@x.net>\n<-- 550 No such user', 'bob@x.net', true],
  ['<bob@x.net>: User unknown. Did you mean this one?\n  rob@x.net', 'bob@x.net', true],
  ['This is a permanent error.\n\nTo: bob@x.net', 'bob@x.net', false],
])('the one recipient of %j', (text, address, hard) => {
  expect(classify(`${DAEMON}Subject: failure notice\n\n${text}`).recipients).toMatchObject([{ address, hard }]);
});

test('a postmaster who asks about a bounce sends none', () => {
  const text = 'Hi, mail to sales@example.org gets 550 user unknown. Can you check?';
  expect(classify(`From: postmaster@x.net\nSubject: Mail delivery failed\n\n${text}`).recipients).toEqual([]);
});

test.each([
  [false, 'ne-pas-repondre@x', 'Bonjour'],
  [false, 'a@x', 'Your code is 1234. This is an automated message.'],
  [false, 'a@x', 'Ann has left. This mailbox is not monitored.'],
  [true, 'a@x', 'It says "this is an automated message". Is anyone there?'],
])('mayAutoReply is %s for %s: %s', (mayAutoReply, from, text) => {
  expect(classify(`From: ${from}\n\n${text}`).mayAutoReply).toBe(mayAutoReply);
});

test.each([
  ['This one looks like spam to me.', RETURNED],
  ['Hello, do you know why this came back?', BOUNCE],
])('a postmaster who attaches a message sends no bounce: %s', (words, attached) => {
  const body = `--o\n\n${words}\n--o\nContent-Type: message/rfc822\n\n${attached}\n--o--\n`;
  const header = 'From: postmaster@x.net\nSubject: Look\nContent-Type: multipart/mixed; boundary=o';
  expect(classify(`${header}\n\n${body}`)).toMatchObject({ kind: 'ordinary', recipients: [] });
});
