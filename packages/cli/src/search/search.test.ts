// Choosing messages and attachments, and counting them.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { composeMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { folderWith, imf, jsonLines } from '../../../../test/support/command.js';
import { FROM_LINE } from '../../../../test/support/mailboxes.js';

const write = (draft) => Buffer.from(composeMessage(draft).toBytes()).toString();
const invoice = write({
  from: 'Zoë Lee <zoe@example.org>',
  to: 'bob@example.net',
  date: new Date('2024-01-31T12:00Z'),
  subject: 'A: invoice',
  text: 'The café is\nopen. Education.',
  attachments: [{ filename: 'Invoice 7.PDF', contentType: 'application/octet-stream', content: 'x'.repeat(3000) }],
});
const news = write({
  from: 'news@list.example',
  cc: 'jimbob@example.net',
  date: new Date('2024-02-01T00:00Z'),
  subject: 'B: news',
  html: '<p class="hidden">The <b>c</b>at 東京都</p>',
  fields: { 'List-Id': '<news.list.example>', 'X-Gmail-Labels': 'My work/2024,Unread' },
});
const forward = write({
  from: 'bob@example.net',
  date: new Date('2024-03-01T00:00Z'),
  subject: 'C',
  attachments: [{ filename: 'old.eml', content: invoice }],
});
const mbox = (...messages) => messages.map((text) => `${FROM_LINE}${text}\n\n`).join('');
const input = mbox(invoice, news, forward);

test.each([
  ['cafe', 'AC'],
  ['"café is open"', 'AC'],
  ['cat', 'B'],
  ['hidden', ''],
  ['東京', 'B'],
  ['from:zoe', 'A'],
  ['from:"zoë lee"', 'A'],
  ['cc:bob@example.net', ''],
  ['to:bob OR cc:jim', 'AB'],
  ['subject:(news OR invoice) -from:zoe', 'B'],
  ['from:bob from:zoe OR from:news', ''],
  ['{from:bob from:zoe}', 'AC'],
  ['after:2024/2/1 before:2024-03-01', 'B'],
  ['-has:attachment', 'B'],
  ['filename:pdf', 'AC'],
  ['larger:3K', 'AC'],
  ['label:my-work-2024', 'B'],
  ['from:zoe@example.org', 'A'],
  ['from:oe@example.org', ''],
  ['zoe@example.or', ''],
  ['educ*', 'AC'],
  ['*cation e*n', 'AC'],
  ['"cafe * open"', 'AC'],
  ['filename:inv*.pdf', 'AC'],
  ['+cat +"the cat"', 'B'],
  ['in:anywhere', 'ABC'],
  ['in:unread label:my-work-2024', 'B'],
  ['list:news@list.example', 'B'],
])('--search %s finds %s', (query, found) => {
  const { out, status } = imf(['list', '--search', query], { input });
  expect([status, out.match(/(?<= )[ABC](?=:|$)/gm)?.join('') ?? '']).toEqual([0, found]);
});

test.each([
  ['(a', 'not closed'],
  ['a)', 'where ) is'],
  ['"a', 'not closed'],
  ['a OR', 'after OR'],
  ['from:', 'after from:'],
  ['form:a', 'no operator form:'],
  ['after:2024-02-30', 'not a day'],
  ['larger:big', 'not a size'],
  ['', 'empty'],
  ['a AROUND 5 b', 'not supported'],
  ['a NOT b', 'minus'],
  ['from:me', 'your address'],
  ['*', 'nothing to look for'],
  ['list:*', 'nothing to look for'],
  ['label:w*', 'in full'],
])('--search %s is refused before any output', (query, problem) => {
  const { out, err, status } = imf(['parse', '--format', 'csv', '--search', query], { input });
  expect([status, out]).toEqual([2, '']);
  expect(err).toContain(problem);
});

test('fix copies what the search leaves out', () => {
  const broken = mbox('From : a@x\n', 'From : b@x\n');
  const { out, err } = imf(['fix', '--search', 'from:b@x'], { input: broken });
  expect(out).toBe(broken.replace('From : b', 'From: b'));
  expect(err).toMatch(/the output also has \d+ other messages?, copied unchanged/);
});

test('--unique drops a copy that came another way, and keeps a namesake', () => {
  const relayed = `Received: by x; Mon, 4 Mar 2024 10:00:00 +0000\n${invoice.replaceAll('\r\n', '\n')}`;
  const { out } = imf(['parse', '--unique'], { input: mbox(invoice, relayed, invoice.replace('open', 'shut')) });
  expect(jsonLines(out).map(({ text }) => /open|shut/.exec(text)[0])).toEqual(['open', 'shut']);
});

test('stats counts by month, sender and type', () => {
  const stats = JSON.parse(imf(['stats', '--format', 'json'], { input: mbox(invoice, invoice, news) }).out);
  expect(stats.months.map(({ name, count }) => `${name} ${count}`)).toEqual(['2024-01 2', '2024-02 1']);
  expect(stats.senders[0]).toMatchObject({ name: 'zoe@example.org', count: 2 });
  expect(stats.attachmentTypes).toEqual([{ name: 'application/octet-stream', count: 2, bytes: 6000 }]);
});

test('extract picks by type and name, looks inside forwards, and names the message', () => {
  const cwd = folderWith();
  const { out } = imf(['extract', '--type', 'pdf', '--nested', '--format', 'json', '-o', 'a'], { cwd, input });
  expect(jsonLines(out).map(({ path, subject }) => [path, subject])).toEqual([
    ['a/Invoice 7.PDF', 'A: invoice'],
    ['a/Invoice 7 (2).PDF', 'C'],
  ]);
  imf(['extract', '--name', '*.EML', '-o', 'b'], { cwd, input });
  expect(readdirSync(join(cwd, 'b'))).toEqual(['old.eml']);
});

test('a bounce is listed by bounces, and left out by -is:bounce', () => {
  const input = mbox('From: MAILER-DAEMON@x\n\n<bob@example.net>: 550 5.1.1 No such user', news);
  expect(imf(['bounces'], { input }).out).toMatch(/^bob@example.net +hard bounce +unknown-user +550 5.1.1\n$/);
  expect(imf(['bounces', '--format', 'csv'], { input }).out).toContain('\r\nbob@example.net,bounce,true,');
  const kinds = jsonLines(imf(['parse', '--fields', 'kind', '--search', '-is:bounce'], { input }).out);
  expect(kinds).toMatchObject([{ kind: 'ordinary' }]);
});

test('a recipient with only a name is found, and is in a table', () => {
  const input = 'To: Bob Ray:;, undisclosed-recipients:;\nSubject: A\n\n';
  expect(imf(['parse', '--search', 'to:ray', '--fields', 'to', '--format', 'csv'], { input }).out).toBe(
    '\ufeffto\r\nBob Ray\r\n',
  );
});

test('list marks with @ the messages that has:attachment finds', () => {
  const multipart = (subject, type, part) =>
    `Subject: ${subject}\nContent-Type: multipart/${type}; boundary=b\n\n--b\nContent-Type: text/html\n\n<img src="cid:p">\n--b\n${part}\n\nx\n--b--`;
  const input = mbox(
    multipart('logo', 'related', 'Content-Type: image/png\nContent-ID: <p>\nContent-Disposition: inline'),
    multipart('signed', 'signed', 'Content-Type: application/pgp-signature'),
    multipart('file', 'mixed', 'Content-Type: application/pdf'),
    'Subject: uuencoded\n\nbegin 644 a.txt\n#0V%T\n`\nend',
  );
  const marks = (query) => imf(['list', '--search', query], { input }).out.match(/(@ )?\w+$/gm);
  expect(marks('has:attachment')).toEqual(['@ file', '@ uuencoded']);
  expect(marks('-has:attachment')).toEqual(['logo', 'signed']);
});

test('a word that is too long to search for is refused once', () => {
  const { status, err } = imf(['list', 'examples/hello.eml', '--search', 'a'.repeat(32_768)]);
  expect([status, err]).toEqual([2, expect.stringContaining('at most 32767 characters')]);
});
