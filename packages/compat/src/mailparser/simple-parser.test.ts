import { once } from 'node:events';
import { Readable } from 'node:stream';
import { Message } from '@imf/message';
import MessageStream from 'haraka-message-stream';
import real, { simpleParser as realSimpleParser } from 'mailparser';
import { describe, expect, test } from 'vitest';
import { ODD_SOURCES, SOURCES } from '../../../../test/support/compat.js';
import ours, { MailParser, parseAddressHeader, parseOtpToken, simpleParser } from './index.js';

describe('simpleParser', () => {
  const comparable = (mail) => ({ html: false, ...mail });

  test.each([
    {},
    { skipHtmlToText: true, skipTextLinks: true, checksumAlgo: 'sha256' },
    { skipTextToHtml: true, skipImageLinks: true },
    { keepCidLinks: true, checksumAlgo: false },
    { maxHtmlLengthToParse: 5, maxInlinedImagesSize: 5 },
  ])("gives mailparser's result with %j", async (options) => {
    for (const source of SOURCES) {
      expect(comparable(await simpleParser(source, options))).toEqual(
        comparable(await realSimpleParser(source, options)),
      );
    }
  });

  test('takes streams and a callback, and leads to a Message', async () => {
    for (const stream of [
      Readable.from(['Subj', 'ect: é']),
      Readable.from([Buffer.from('Subject: é')], { objectMode: false }),
    ]) {
      const [error, mail] = await new Promise((resolve) => simpleParser(stream, (...results) => resolve(results)));
      expect([error, mail.subject, mail.message instanceof Message]).toEqual([null, 'é', true]);
    }
  });

  test.each(Object.entries(ODD_SOURCES))('%s', async (_, source) => {
    expect(await simpleParser(source)).toEqual(await realSimpleParser(source));
  });

  test.each([
    [
      'an encoded word in an address',
      'To: =?utf-8?Q?ann?=@example.org, =?utf-8?Q?ann=40example.net?=@example.org\n\na',
    ],
    ['an encoded disposition', 'Content-Disposition: =?utf-8?Q?inline?=\n\na'],
    [
      'a List- field that is named like a property of every object',
      'List-Constructor: <mailto:a@x.org>\nList-Post: <mailto:b@x.org>\n\na',
    ],
    ['HTML at the limit of depth', `Content-Type: text/html\n\n${'<i>'.repeat(1000)}a<!-- -->`],
    ['HTML past the limit of depth', `Content-Type: text/html\n\n${'<i>'.repeat(1001)}a`],
    ['HTML that leaves many paragraphs open', `Content-Type: text/html\n\n${'<p>a<br>'.repeat(1500)}`],
  ])("gives mailparser's result for %s", async (_, source) => {
    expect(await simpleParser(source)).toEqual(await realSimpleParser(source));
  });

  test('accepts an option that changes no result', async () => {
    const options = { Iconv: class {}, streamAttachments: true, highWaterMark: 1 };
    expect(await simpleParser(SOURCES[0], options)).toEqual(await realSimpleParser(SOURCES[0]));
  });

  test('refuses an option whose value it cannot honour', async () => {
    await expect(simpleParser(SOURCES[0], { checksumAlgo: 'no-hash' })).rejects.toThrow(/no-hash/);
    await expect(simpleParser(SOURCES[0], { defaultTextCharset: 'no-charset' })).rejects.toThrow(/no-charset/);
  });
});

test("both parsers read Haraka's message stream, which starts only when it is piped", async () => {
  const stream = new MessageStream({ main: {} }, 'id');
  for (const line of ['Subject: Hello', '', 'Text']) stream.add_line(`${line}\r\n`);
  await new Promise((resolve) => stream.add_line_end(resolve));
  expect(await simpleParser(stream)).toMatchObject({ subject: 'Hello', text: 'Text\n' });
  const parser = new MailParser().resume();
  stream.pipe(parser);
  await once(parser, 'end');
  expect(parser.text).toBe('Text\n');
});

test("there are mailparser's exports", () => expect(Object.keys(ours).sort()).toEqual(Object.keys(real).sort()));

test.each([undefined, { flatten: true }, { decodePunycode: false }])('parseAddressHeader with %j', (options) => {
  const list = '=?utf-8?Q?Zo=C3=AB?=\r\n <zoe@xn--bcher-kva.example>, Team: a@example.org;';
  for (const value of [list, [list, 'b@example.org'], '<>', '', undefined, null, []])
    expect(parseAddressHeader(value, options)).toEqual(real.parseAddressHeader(value, options));
});

test('parseOtpToken', () => {
  const token = ' "123";\r\n origin="https://example.org" ';
  for (const values of [token, [token], [token, token], '"1"; origin="http://example.org"', '1', [], undefined])
    expect(parseOtpToken(values)).toEqual(real.parseOtpToken(values));
});
