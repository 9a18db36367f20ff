import { readdirSync, readFileSync } from 'node:fs';
import { parseMailbox, validateAddress } from '@imf/address';
import { DIALECTS } from '@imf/lexer';
import { listDiagnostics, validateMessage } from '@imf/message';
import { readMbox } from '@imf/message/mbox';
import { expect, test } from 'vitest';
import * as addressRules from '../packages/address/src/rules.js';
import * as profileRules from '../packages/address/src/validate/rules.js';
import * as dateRules from '../packages/datetime/src/rules.js';
import * as lexerRules from '../packages/lexer/src/rules.js';
import * as fieldRules from '../packages/message/src/fields/rules.js';
import * as mboxRules from '../packages/message/src/mbox/rules.js';
import * as messageRules from '../packages/message/src/validate/rules.js';
import { diagnosticsDoc } from '../scripts/diagnostics-doc.js';

const DATE = '1 Jan 2024 00:00 +0000';
const fields = (name, bodies) => bodies.map((body) => `${name}:${body}\r\n`);
const mime = (type, encoding, body) => `Content-Type: ${type}\r\nContent-Transfer-Encoding: ${encoding}\r\n\r\n${body}`;

const multipart = (subtype, ...headers) =>
  mime(
    `multipart/${subtype}; boundary=b`,
    '7bit',
    headers.map((header) => `--b\r\nContent-Type: ${header}\r\n\r\nx\r\n`).join(''),
  );

const MESSAGES = [
  ...[
    'To: a at "x", A <"b">',
    'Date: Mo, 1 Jan 2024',
    'Date: =?a?Q?b?=',
    'List-Help: http://x',
    'Sender: <a@x>',
    'Received: for <@r:a@x> ;',
  ].map((line) => `${line}\r\n`),
  'Subject: =?utf-8?Q?=C3?= =?utf-8?Q?=A9?=\r\nContent-Type: a/b; name="a\\b"\r\nContent-Type: a/b\r\n',
  'Bcc: a@x\r\nFrom: "b@x.org" <a@x>\r\n',
  mime('text/html', '7bit', '<img src=cid:a>'),
  mime('multipart/alternative; boundary=b', '7bit', '--b\r\n\r\n\r\n--b--'),
  'List-Id: <a.x>\r\n',
  mime('text/plain', '8bit', '\xe9'),
  mime('text/plain; charset=3Dutf-8', '7bit', 'x'),
  multipart('related', 'image/png', 'text/html'),
  multipart('alternative', 'text/plain', 'text/plain; name=a'),
  multipart('mixed', 'text/html', 'text/plain'),
  ...fields('To', [
    '(',
    '"',
    ')',
    'a@x y',
    'a@x\r,b@x',
    'a@x,\r\n \r\n b@x',
    '"\x01\0\\\0"@[\\a]',
    'a.b <a@x>',
    'a@b <a@x>',
    '\xc3\xa9@x',
    '\xe9@x',
  ]),
  ...fields('To', [
    '"=?a?Q?a?=" =?a?Q?a?=b =?a?Q?a#?= <a@x>',
    ` =?a?Q?${'a'.repeat(70)}?= <a@x>`,
    '',
    ',',
    'a@x,,a@x b@x;',
    'a:b:',
    ':;',
    'a: ;',
  ]),
  ...fields('To', [
    '<a@x',
    'a b@x',
    '<>',
    '<,@a@b:c@d>',
    'a b',
    'a',
    '@x',
    '.a@x',
    'a at x',
    'a. "b"@x.[1]',
    'a@b@c',
    'a at b c',
    'g:; a@x',
    '"a" @x (c)',
  ]),
  ...fields('Date', [
    'x',
    '2024-01-01 1:00 PM',
    '1/1/76 1000-EST',
    'Monday 1-Jan-124 00:00 +1',
    '1 Jan 02024',
    '1 Jan 24 00:00 A',
    '1 Jan 2024 00:00 UTC',
  ]),
  ...fields('Date', [
    '1Jan 2024(c)00 :00(c)+0000',
    '1 Jan 2024 00:00+0099',
    '32 Jan 1800 00:00 XYZ',
    'Tue, 1 Jan 2024 25:00 +0000',
    '1 Jan 999999 00:00 +0000',
  ]),
  ...fields('Message-ID', ['', '<a>', 'a@x', '< a@x>', '<"a"@x><b@x>']),
  ...fields('In-Reply-To', ['', ' ', '<a@x> b <b@x>, c']),
  ...fields('Keywords', ['', 'a,']),
  ...fields('Return-Path', ['a@x', '<>']),
  ...fields('Received', [` a:b; ${DATE}`, ' a', ` by a; ${DATE}`]),
  ...[
    'Sender: a@x, <b@x>',
    'From: g:;',
    'Reply-To: g:;',
    'Fcc: g:;',
    'Encrypted: a b',
    `Received : ; ${DATE}`,
    'Date 1',
    'From: a@x, b@x',
  ].map((line) => `${line}\r\n`),
  ...[
    'From: a@x\r\nFrom: a@x\r\nSender: a@x\r\nReceived: a\r\nResent-Reply-To: a@x\r\n',
    'A@B 1/1/80 00:00:00\r\n',
    'A: b',
    'A: b\r\nc\r\nD: \0\r\ne\r\n',
  ],
  ...[
    'A: b\n',
    'A: b\r',
    '\xef\xbb\xbf\r\nA: b',
    'A\0:\0b\0',
    'From a\nA: b\n',
    `A: ${'b'.repeat(80)}\r\n\r\n${'b'.repeat(999)}\n\r\0`,
  ],
  mime('text', 'none', ''),
  mime('text/plain; charset=none; a', '7bit', '\xe9'),
  mime('text/plain; charset=utf-8', '8bit', '\xe9'),
  mime('multipart/mixed', 'base64', '!'),
  mime('multipart/mixed; boundary=a', 'quoted-printable', '=x'),
  mime('multipart/mixed; boundary="#"', 'base64', '--#\r\n\r\nx'),
];
const ADDRESSES = ['a(c)@x', `${'a'.repeat(255)}@x`, 'a@-', `a@${'x'.repeat(64)}`, 'a@[x]'];

const catalogued = listDiagnostics().map(({ code }) => code);

test('every rule is in the catalogue, once', () => {
  const rules = [lexerRules, addressRules, profileRules, dateRules, fieldRules, messageRules, mboxRules].flatMap(
    Object.values,
  );
  expect(rules.map(({ code }) => code).sort()).toEqual(catalogued);
  expect(new Set(catalogued).size).toBe(catalogued.length);
});

test('every code has an input that triggers it', async () => {
  const settings = [...DIALECTS.map((dialect) => ({ dialect })), { utf8: false, requireCrlf: true, sending: true }];
  const results = [
    ...MESSAGES.flatMap((text) => settings.map((options) => validateMessage(Buffer.from(text, 'latin1'), options))),
    parseMailbox('g:;'),
    parseMailbox("'ann@example.org'"),
    ...ADDRESSES.flatMap((text) => [validateAddress(text), validateAddress(text, { profile: 'html' })]),
  ];
  for await (const entry of readMbox('A: b\n\nFrom a Mon Mar  4 10:00:00 2024\nx\nFrom a b\nDate: c\n'))
    results.push(entry);
  results.push(validateAddress('ann@gmail', { requireDot: true }));
  for (const text of ['"a"@x.org', 'a@[192.0.2.1]', 'a@x.1', 'a\u200b@x.org'])
    results.push(validateAddress(text, { profile: 'form' }));
  const triggered = new Set(results.flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code)));
  expect(catalogued.filter((code) => !triggered.has(code))).toEqual([]);
});

test('docs/diagnostics.md is current: run `pnpm docs:generate`', () => {
  expect(readFileSync(new URL('../docs/diagnostics.md', import.meta.url), 'utf8')).toBe(diagnosticsDoc());
});

const HOUSE_WORDS =
  /\b(mend(s|ed)?|faults?|verdicts?|pictures?|leaf|enclosed message|parted by|passed over|line ends?)\b/i;

test("messages and advice use the manual's words", () => {
  const texts = listDiagnostics().flatMap(({ message, explanation, remedy }) => [message, explanation, remedy]);
  expect(texts.filter((text) => HOUSE_WORDS.test(text))).toEqual([]);
});

test("the description of a public function uses the manual's words, and has no @ that could start a tag", () => {
  const libraries = ['lexer', 'address', 'datetime', 'message', 'body', 'bounce', 'dkim', 'outlook', 'compat'];
  const sources = libraries.flatMap((name) => {
    const folder = new URL(`../packages/${name}/src/`, import.meta.url);
    const files = readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.test)\.ts$/.test(file));
    return files.map((file) => readFileSync(new URL(file, folder), 'utf8'));
  });
  // Every public function has an example.
  const descriptions = sources
    .flatMap((source) => source.match(/\/\*\*\n.*?\*\//gs) ?? [])
    .filter((comment) => comment.includes('* @example'))
    .map((comment) => comment.split('* @')[0]);
  expect(descriptions.length).toBeGreaterThan(50);
  expect(descriptions.filter((text) => text.includes('@') || HOUSE_WORDS.test(text))).toEqual([]);
});
