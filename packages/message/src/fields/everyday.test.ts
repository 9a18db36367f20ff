import { describe, expect, test } from 'vitest';
import {
  composeMessage,
  createDeliveries,
  createReply,
  parseMessage,
  repairMessage,
  resendMessage,
  validateMessage,
} from '../index.js';
import { readMbox } from '../mbox/index.js';

const DATE = 'Mon, 4 Mar 2024 10:00:00 +0000';

describe('a HELO name never hides or forges the address', () => {
  const names = [
    'by',
    'id',
    'for',
    'from',
    '10.0.0.1',
    '[10.0.0.1]',
    '(10.0.0.1)',
    'a(',
    '"a',
    'a;b',
    'a by b',
    'a (b [10.0.0.1])',
    'a (b [10.0.0.1]) by c',
    '',
  ];
  test.each(names)('%j, as Postfix notes it', (name) => {
    const [hop] = parseMessage(
      `Received: from ${name} (unknown [203.0.113.5]) by mx.example.org ("x") id 1; ${DATE}\n`,
    ).received;
    expect(hop).toMatchObject({ ip: '203.0.113.5', by: 'mx.example.org', id: '1', date: { day: 4 } });
  });
  test.each([
    '[203.0.113.5] (port=25 helo=[10.0.0.1])',
    'a ([203.0.113.5]:25 helo=10.0.0.1)',
    'unknown (HELO [10.0.0.1]) (203.0.113.5)',
    'unknown (HELO a [10.0.0.1]) (me@203.0.113.5)',
    'a (b [203.0.113.5]) (Authenticated sender: me@[10.0.0.1])',
  ])('%s', (client) =>
    expect(parseMessage(`Received: from ${client} by mx; ${DATE}\n`).received[0].ip).toBe('203.0.113.5'),
  );
});

test.each([
  ['Di, 5 Mrz 2024 10:00 +0000'],
  ['mardi 5 mars 2024 à 10:00 +0000'],
  ['terça-feira, 5 de março de 2024 10:00 +0000'],
  ['вт, 5 марта 2024 10:00 +0000'],
  ['星期二, 5 Mar 2024 10:00 +0000'],
  ['Thứ 3, 5 Mar 2024 10:00 +0000'],
  ['mar mar 5 10:00:00 2024'],
  ['di, 5 mrt. 2024 10:00 +0000'],
  ['Mar 5 10:00:00 2024'],
  ['5 Mar 2024 10:00 a.m. +0000'],
])('Date: %s', (date) => expect(parseMessage(`Date: ${date}\n`).date?.epochMs).toBe(Date.UTC(2024, 2, 5, 10)));

test.each([
  ['Ann </O=FIRM/CN=ANN>', 'Ann'],
  ['=?utf-8?Q?Zo=C3=AB?=', 'Zoë'],
  ['Lee, Ann', 'Lee, Ann'],
  ['"Ann"', 'Ann'],
  ['Shop:;', 'Shop'],
  ['<Ann Lee>', 'Ann Lee'],
])('From: %s has a name, and cannot be sent from', (from, name) => {
  const message = parseMessage(`From: ${from}\nTo: ${from}, a@x\n`);
  expect(message.from).toMatchObject([{ name, address: '' }]);
  expect(() => createDeliveries(message)).toThrow('no sender');
});

test('RFC 8058 §3.1: one click needs an https URL', () => {
  const offers = (url) =>
    parseMessage(`List-Unsubscribe: <${url}>\nList-Unsubscribe-Post: List-Unsubscribe=One-Click\n`).list
      .oneClickUnsubscribe;
  expect(['https://x/u', 'http://x/u', 'mailto:u@x'].map(offers)).toEqual([true, false, false]);
});

test('an archive that may be misread says so', async () => {
  const separator = 'From a@x Mon Mar  4 10:00:00 2024\n';
  const codes = [];
  for await (const { diagnostics } of readMbox(
    `${separator}A: b\n\nx\nFrom a@x later\nSubject: s\n\n${separator}prose\n\n${separator}A: b\n`,
  )) {
    codes.push(diagnostics.map(({ code }) => code));
  }
  expect(codes).toEqual([['possible-separator'], ['doubtful-separator'], []]);
});

describe('writing', () => {
  const from = 'me@example.net';

  test.each(['Resent-Cc', 'Resent-Bcc', 'Resent-To', 'Resent-Sender', 'Subject: s\nResent-Cc'])(
    '%s of an older block gets nothing',
    (name) => {
      const recipient = name === 'Resent-To' ? { cc: 'new@x' } : { to: 'new@x' };
      const resent = resendMessage(parseMessage(`${name}: old@x\nFrom: a@x\n\n`), { from, ...recipient });
      expect(createDeliveries(parseMessage(resent.toBytes()))[0].envelope).toEqual({ from, to: ['new@x'] });
    },
  );

  test('an upgraded Bcc is not sent', () => {
    const { message } = repairMessage('From: a at x\nTo: b at x\nBcc: secret at x\n\n', { dialect: 'rfc733' });
    expect(Buffer.from(createDeliveries(message)[0].bytes).toString()).not.toContain('secret');
  });

  test('well-known fields keep their structure, when written and when repaired', () => {
    const fields = {
      'Mail-Followup-To': 'Zoë <zoe@bücher.example>',
      'List-Help': '<https://bücher.example/é> (Hilfe für Sie)',
      'List-Id': 'Bücher <l.example>',
    };
    const latin1 = Buffer.from(
      Object.entries(fields)
        .map(([name, value]) => `${name}: ${value}\n`)
        .join(''),
      'latin1',
    );
    for (const message of [composeMessage({ from, fields }), repairMessage(latin1).message]) {
      expect(message.addresses('Mail-Followup-To')).toMatchObject([{ name: 'Zoë', local: 'zoe' }]);
      expect(message.list).toMatchObject({
        id: 'l.example',
        name: 'Bücher',
        help: ['https://xn--bcher-kva.example/%C3%A9'],
      });
    }
  });

  test('RFC 2045 §6.4: reports and messages are not encoded, and lose what their file added', () => {
    const attachments = [
      { contentType: 'message/delivery-status', content: 'Final-Recipient: rfc822; a@x\n' },
      { filename: 'a.eml', content: '\ufeffFrom: a@x\n\nHi\n' },
    ];
    const { parts } = composeMessage({ from, attachments }).root;
    expect(parts.map(({ contentType, transferEncoding }) => `${contentType} ${transferEncoding}`)).toEqual([
      'message/delivery-status 7bit',
      'message/rfc822 7bit',
    ]);
    const encoded = 'Content-Type: message/delivery-status\nContent-Transfer-Encoding: base64\n\nQTogYg==';
    expect(validateMessage(encoded).diagnostics.map(({ code }) => code)).toContain('encoded-composite');
  });

  test('a domain of wide digits is no IP address', () =>
    expect(composeMessage({ from: 'a@１２３' }).from[0].address).toBe('a@123'));

  test('what is left out is warned of', () => {
    const paths = [];
    const options = { strictIdentifiers: true, onWarning: ({ path }) => paths.push(path) };
    const draft = { from, body: 'Hi', replyAll: true, attachments: [{ content: '', name: 'a' }] };
    createReply(parseMessage('From: a@x\nMessage-ID: <1>\n'), draft, options);
    expect(paths).toEqual(['inReplyTo', 'references', 'body', 'attachments[0].name']);
  });
});

test("a field's warnings do not depend on the faults of another", () => {
  const codesOfTo = (other) =>
    validateMessage(`${other}\nTo: a@x (c),,b@x\n\n`).diagnostics.flatMap(({ code, line }) => (line === 2 ? code : []));
  expect(codesOfTo('Cc: @')).toEqual(codesOfTo('Cc: c@x'));
});

describe('fields as real hosts write them', () => {
  const read = (header) => parseMessage(`${header}\n\n`);

  test('Yahoo puts a domain before each method', () => {
    const field = 'Authentication-Results: mx.example from=a.example; domainkeys=neutral; from=b.example; dkim=pass';
    expect(read(field).authenticationResults[0].results).toEqual([
      { method: 'domainkeys', result: 'neutral', properties: [{ name: 'from', value: 'a.example' }] },
      { method: 'dkim', result: 'pass', properties: [{ name: 'from', value: 'b.example' }] },
    ]);
  });

  test('a noted address may touch the name before it', () => {
    const [hop] = read(`Received: from 198.51.100.7 (a.example[192.0.2.1]) by mx; ${DATE}`).received;
    expect(hop.ip).toBe('192.0.2.1');
  });

  test('a date may have a comma after its month', () => {
    const [hop] = read('Received: by mx; Aug, 22 2002 8:02:13 PM +0400').received;
    expect(hop.date.epochMs).toBe(Date.UTC(2002, 7, 22, 16, 2, 13));
  });

  test('a fold inside an identifier is no part of it', () => {
    expect(read('References: <a@x> <bb\n bb@y>').references).toEqual(['a@x', 'bbbb@y']);
  });

  test('the words of a local part stay together in brackets', () => {
    expect(read('To: <Undisclosed Recipients@example.org>').to).toMatchObject([
      { local: 'Undisclosed Recipients', domain: 'example.org' },
    ]);
  });

  test('a diagnostic of a delivery report goes on in lines that are not indented', () => {
    const report = 'Final-Recipient: rfc822; a@x\nDiagnostic-Code: smtp; 550-Not here.\n550 Go away.\nAction: failed\n';
    const [status] = parseMessage(`Content-Type: message/delivery-status\n\n${report}`).deliveryStatus;
    expect(status).toMatchObject({ recipient: 'a@x', action: 'failed', diagnostic: '550-Not here. 550 Go away.' });
  });
});
