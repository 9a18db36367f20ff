// The messages on which @imf/compat is compared with the parsers that it stands in for.
import { readFileSync } from 'node:fs';
import { composeMessage, createForward } from '@imf/message';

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
export const SOURCES = [
  readFileSync(new URL('../../examples/hello.eml', import.meta.url)),
  Buffer.from(rich.toBytes()),
  Buffer.from(createForward(rich, { from: 'bob@example.net', text: 'See.' }).toBytes()),
  Buffer.from(
    'To: a@x.org\nTo: b@x.org\nContent-Type: text/html\n\n<h1>Title</h1><a href="https://example.org/">link</a>',
  ),
  Buffer.from('From: Ann\nTo: a@xn--bcher-kva.example\nReply-To: a@x.org\nReply-To: b@x.org\n\nx\n'),
  Buffer.from('Subject: No body\r\n\r\n'),
];

export const multipart = (type, ...parts) =>
  `Content-Type: multipart/${type}; boundary=${type}\r\n\r\n${parts.map((part) => `--${type}\r\n${part}\r\n`).join('')}--${type}--\r\n`;
export const enclosed = (message) => `Content-Type: message/rfc822\r\nContent-Disposition: inline\r\n\r\n${message}`;

const FILE = 'Content-Type: application/pdf\r\n\r\n%PDF-';

/** Mail on which both peers agree, and imf's own API reads something else. */
export const ODD_SOURCES = {
  'the first Content-Type wins': 'Content-Type: text/plain\r\nContent-Type: text/html\r\n\r\n<p>a</p>\r\n',
  'the first Content-Type wins over a multipart': `Content-Type: text/plain\r\n${multipart('mixed', FILE)}`,
  'the first Content-Type of a part wins': multipart(
    'mixed',
    'Content-Type: text/plain\r\nContent-Type: text/html; charset=utf-8\r\n\r\n<p>a</p>',
  ),
  'a bare CR in a field is a space': 'Subject: a\rb =?utf-8?Q?=C3=A9?=\r\nX-Note: c\rd\r\n\r\ntext\r\n',
};
