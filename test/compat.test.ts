import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { simpleParser } from '@imf/compat/mailparser';
import PostalMime, { addressParser } from '@imf/compat/postal-mime';
import { composeMessage, createForward, Message } from '@imf/message';
import { simpleParser as realSimpleParser } from 'mailparser';
import RealPostalMime, { addressParser as realAddressParser } from 'postal-mime';
import { describe, expect, test } from 'vitest';

const rich = composeMessage({
  from: 'Zoë <zoe@example.org>',
  to: [{ name: 'Team', members: ['"Lee, Ann" <ann@example.org>', 'bob@example.net'] }],
  subject: 'Café',
  references: ['1@example.org', '2@example.org'],
  priority: 'high',
  list: { id: { url: 'news.example.org', comment: 'News' }, unsubscribe: [['u@example.org', 'https://example.org/u']] },
  fields: { 'OTP-Token': '"123456"; origin="https://example.org"' },
  text: 'See <https://example.org/a?b=c&d>, www.example.com, (ann@example.org) or @ann.\n\n\t“Hé” & bye  \n',
  html: '<p>Hi <img src="cid:logo"></p>',
  attachments: [
    { filename: 'logo.png', contentId: 'logo', content: Uint8Array.of(1, 2, 3) },
    { filename: 'é.pdf', contentType: 'application/octet-stream', content: Uint8Array.of(4) },
  ],
});
const SOURCES = [
  readFileSync('examples/hello.eml'),
  Buffer.from(rich.toBytes()),
  Buffer.from(createForward(rich, { from: 'bob@example.net', text: 'See.' }).toBytes()),
  Buffer.from(
    'To: a@x.org\nTo: b@x.org\nContent-Type: text/html\n\n<h1>Title</h1><a href="https://example.org/">link</a>',
  ),
  Buffer.from('From: Ann\nTo: a@xn--bcher-kva.example\nReply-To: a@x.org\nReply-To: b@x.org\n\nx\n'),
  Buffer.from('Subject: No body\r\n\r\n'),
];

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

  test('refuses an option that it cannot honour', () =>
    expect(simpleParser('', { Iconv: class {} })).rejects.toThrow(/Iconv/));
});

describe('PostalMime', () => {
  test('require gives the class', () => {
    const Required = createRequire(import.meta.url)('../packages/compat/dist/postal-mime.cjs');
    expect([Required.default, typeof Required.parse, typeof Required.decodeWords]).toEqual([
      Required,
      'function',
      'function',
    ]);
  });

  test.each([{}, { attachmentEncoding: 'base64' }, { attachmentEncoding: 'utf8', forceRfc822Attachments: true }])(
    "gives postal-mime's result with %j",
    async (options) => {
      for (const source of SOURCES)
        expect(await PostalMime.parse(source, options)).toEqual(await RealPostalMime.parse(source, options));
    },
  );

  test.each([{ maxPartCount: 2 }, { maxNestingDepth: 1 }, { maxHeadersSize: 10 }, { attachmentEncoding: 'hex' }])(
    "has postal-mime's error code for %j",
    async (options) => {
      const { code } = await RealPostalMime.parse(SOURCES[1], options).catch((error) => error);
      await expect(PostalMime.parse(SOURCES[1], options)).rejects.toMatchObject({ code });
    },
  );

  test.each([true, false])('addressParser with flatten: %s', (flatten) => {
    const text = 'Team: A <a@x.org>, b@x.org (B);, =?utf-8?Q?=C3=A9?= <c@x.org>';
    expect(addressParser(text, { flatten })).toEqual(realAddressParser(text, { flatten }));
  });
});
