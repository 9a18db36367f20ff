import { scanForValue } from '@imf/lexer/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseMessage } from '../index.js';
import { readIdentifiersFast } from './identifiers/fast-path.js';
import { readReferences } from './identifiers/read.js';

const read = (...lines) => parseMessage(lines.join('\r\n'));

test('§4.5.3: repeated destinations join, and of other fields the first counts', () => {
  const message = read('To: a@x', 'Subject: 1', 'to: G: b@y;', 'Subject: 2', 'From: c@z', 'From: d@z');
  expect(message).toMatchObject({
    to: [{ address: 'a@x' }, { address: 'b@y', group: 'G' }],
    subject: '1',
    from: [{ address: 'c@z' }],
  });
  expect(message.addresses('To').map(({ type }) => type)).toEqual(['mailbox', 'group']);
});

test.each([
  ['<a@b> (c <x@y>) "<z@y>" words <d @ e . f>', ['a@b', 'd@e.f']],
  ['<"a"@b>,<no-domain> <c..d@e>', ['a@b', 'no-domain', 'c..d@e']],
  ['a@b (x c@d y) e@f', ['a@b', 'e@f']],
])('§3.6.4, §4.5.4: References: %s', (text, ids) => expect(read(`References: ${text}`).references).toEqual(ids));

test('the shortcut for identifiers equals the general parser', () => {
  const unit = fc.constantFrom('<a@b>', '<a.b@c.d>', ' ', '<', '>', 'a', '.', '@');
  const taken = fc.sample(fc.string({ unit, maxLength: 4 }), { seed: 1, numRuns: 5000 }).filter(readIdentifiersFast);
  expect(taken.length).toBeGreaterThan(200);
  for (const text of taken) expect(readIdentifiersFast(text)).toEqual(readReferences(scanForValue(text)));
});

test('§3.6.5, §3.6.7: Keywords, Comments and Return-Path', () => {
  expect(read('Keywords: a b, "c,d"', 'Keywords: e', 'Comments: (x)', 'Return-Path: <>')).toMatchObject({
    keywords: ['a b', 'c,d', 'e'],
    comments: ['(x)'],
    returnPath: '',
  });
  expect(read('Return-Path: <@r:a@x>').returnPath).toBe('a@x');
});

test('§3.6.6: a Resent block ends where a name comes again', () => {
  expect(
    read('Resent-From: a@x', 'Resent-Reply-To: r@x', 'Resent-From: b@x', 'Resent-Message-ID: <i@x>').resent,
  ).toMatchObject([
    { from: [{ address: 'a@x' }], replyTo: [{ address: 'r@x' }] },
    { from: [{ address: 'b@x' }], messageId: 'i@x' },
  ]);
});

test.each([
  [
    'from a (b [192.0.2.1]) by c (d; e) via TCP with ESMTP id 1 for <f@g>',
    { from: 'a', ip: '192.0.2.1', by: 'c', via: 'TCP', with: 'ESMTP', id: '1', for: 'f@g' },
  ],
  ['from [192.0.2.1] (helo=[10.0.0.1]) by c', { from: '[192.0.2.1]', helo: '[10.0.0.1]', ip: '192.0.2.1', by: 'c' }],
  [
    'from unknown (HELO a) ([IPv6:2001:db8::1]) by 2001:db8::2',
    { from: 'unknown', helo: 'a', ip: '2001:db8::1', by: '2001:db8::2' },
  ],
  ['(qmail 1 invoked from network)', {}],
])('Received: %s', (clauses, expected) => {
  const [{ date, ...hop }] = read(`Received: ${clauses}; 1 Jan 1970 00:01 +0000`).received;
  expect([hop, date.epochMs]).toEqual([expected, 60_000]);
});

test('RFC 2369, RFC 2919: List-*', () => {
  const { list } = read(
    'List-Id: The list <l.example.org>',
    'List-Help: (a <b>) <mailto:h@x?a=(b)>,',
    ' <https://x/',
    ' y>',
    'List-Post: NO',
  );
  expect(list).toMatchObject({
    id: 'l.example.org',
    name: 'The list',
    help: ['mailto:h@x?a=(b)', 'https://x/y'],
    post: [],
    oneClickUnsubscribe: false,
  });
  expect(read('A: b').list).toBeUndefined();
});

test('RFC 8601: Authentication-Results', () => {
  const message = read(
    'Authentication-Results: mx.example.org 1; dkim (a; b) / 1 = PASS reason="c; d" header . d = example.org header.b=ab/c= header.i=@x;',
    ' spf=fail smtp.mailfrom=a@b',
    'Authentication-Results: mx; none',
  );
  const properties = [
    { name: 'header.d', value: 'example.org' },
    { name: 'header.b', value: 'ab/c=' },
    { name: 'header.i', value: '@x' },
  ];
  expect(message.authenticationResults).toEqual([
    {
      authservId: 'mx.example.org',
      results: [
        { method: 'dkim', result: 'pass', reason: 'c; d', properties },
        { method: 'spf', result: 'fail', properties: [{ name: 'smtp.mailfrom', value: 'a@b' }] },
      ],
    },
    { authservId: 'mx', results: [] },
  ]);
});

test('RFC 3464: delivery status', () => {
  const message = read(
    ...[
      'Content-Type: multipart/report; boundary=b',
      '',
      '--b',
      'Content-Type: message/delivery-status',
      '',
      'Reporting-MTA: dns; mx',
      '',
    ],
    ...[
      'Final-Recipient: rfc822; a@x',
      'Action: Failed',
      'Status: 5.1.1 (unknown)',
      'Diagnostic-Code: smtp; 550 no;',
      ' such user',
      '',
      '',
    ],
    ...['Final-Recipient: rfc822;<b@x>', 'Action: delayed', '--b--'],
  );
  expect(message.deliveryStatus).toEqual([
    { recipient: 'a@x', action: 'failed', status: '5.1.1', diagnostic: '550 no; such user', reportingMta: 'mx' },
    { recipient: 'b@x', action: 'delayed', reportingMta: 'mx' },
  ]);
});
