import { execSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { composeMessage, parseMessage } from '@imf/message';
import { describe, expect, test } from 'vitest';
import { COMMAND, folderWith, imf, jsonLines } from './support/command.js';

const mail = (subject, more = '') =>
  `From: a@x\nDate: 4 Mar 2024 10:00 +0000\nMessage-ID: <${subject}@x>\nSubject: ${subject}\n${more}\nBody\n`;
const FROM = 'From a@x Mon Mar  4 10:00:00 2024\n';
const mbox = (...messages) => messages.map((text) => `${FROM}${text}\n`).join('');
const subjects = (cwd, ...args) => jsonLines(imf(['parse', ...args], { cwd }).out).map(({ subject }) => subject);

describe('input', () => {
  test('one message is its JSON, with attachment content only on request', () => {
    expect(JSON.parse(imf(['parse', 'examples/hello.eml']).out)).toEqual(
      JSON.parse(JSON.stringify(parseMessage(readFileSync('examples/hello.eml')))),
    );
    expect(atob(JSON.parse(imf(['parse', '--content', 'examples/hello.eml']).out).attachments[0].content)).toBe(
      'item,price\ncoffee,3\n',
    );
  });

  test('every container is told by its content', () => {
    const cwd = folderWith({
      'in/1': mbox(mail('a'), mail('b')),
      'in/2': gzipSync(mbox(mail('c'))),
      'in/3': `${mail('d').length}  \n${mail('d')}<?xml version="1.0"?><plist></plist>\n`,
      'in/4/cur/x:2,S': mail('e'),
      'in/4/tmp/x': mail('unfinished'),
      'in/4/dovecot-uidlist': '3 V1',
      'in/5': Buffer.from(`\ufeff${mbox(mail('f'), mail('g'))}`, 'utf16le'),
      'in/6': mbox(mail('h'), mail('i')).replaceAll('\n', '\r'),
      'in/10': `${mail('j')}\x1f\n${mail('k')}\x1f`,
      'in/11': ` 5-JAN-76 19:37:03-EST,901;000000000001\n${mail('l')}`,
      'in/.DS_Store': '\0',
    });
    expect(subjects(cwd, 'in').join('')).toBe('abcdefghijkl');
    expect(JSON.parse(imf(['parse', 'in/3'], { cwd }).out).text).toBe('Body\n');
  });

  test('a bad message is reported, and the rest go on', () => {
    const input = mbox(mail('a'), mail('b', `X: ${'y'.repeat(500)}\n`), mail('c'));
    const { status, out, err } = imf(['parse', '--fields', 'subject', '--max-header-size', '400'], { input });
    expect([status, jsonLines(out)]).toEqual([
      1,
      [
        { source: 'stdin', offset: 0, subject: 'a' },
        { source: 'stdin', offset: input.lastIndexOf(FROM), subject: 'c' },
      ],
    ]);
    expect(err).toMatch(/^imf: stdin at byte \d+: .*--max-header-size\n$/);
  });

  test.each([
    [['parse', 'missing'], /missing: no such file/],
    [['show', 'a.pdf'], /a PDF/],
    [['lint', 'a.msg'], /Outlook/],
    [['parse', 'empty'], /is empty/],
    [['parse', 'note'], /no header field/],
    [['parse', 'cut.gz'], /gzip/],
    [['parse', '--fields', 'nope'], /no "nope"/],
    [['lint', '--ignore', 'nope'], /no code/],
    [['lint', '--dialect', 'nope'], /rfc5322/],
    [['prase'], /Did you mean parse/],
    [['compose', '--to', 'a@x'], /from: is required/],
  ])('%j is one line and status 2', (args, problem) => {
    const cwd = folderWith({
      'a.pdf': '%PDF-1.7',
      'a.msg': Buffer.from('d0cf11e0a1b11ae1', 'hex'),
      empty: '',
      note: 'Hello',
      'cut.gz': gzipSync(mail('a')).subarray(0, 12),
    });
    expect(imf(args, { cwd })).toMatchObject({
      status: 2,
      out: '',
      err: expect.stringMatching(new RegExp(`^imf: .*${problem.source}.*\n$`)),
    });
  });
});

describe('output', () => {
  const hostile =
    'From: =?utf-8?Q?=1B[2J=0AForged?= <a@x>\nSubject: \x1b]0;x\x07\u009b\u202e\nReceived: by \x1b[2J\nTo : \x1b\n\n\x1b[31m\r\b';

  test.each(['show', 'show --headers', 'parse', 'parse --format csv', 'lint', 'thread', 'trace', 'fix --diff'])(
    '%s has no raw control',
    (command) => {
      const { out, err } = imf(command.split(' '), { input: hostile });
      expect(out).toMatch(/\\x1b|\\u001b/);
      expect((out + err).replaceAll('\r\n', '\n')).not.toMatch(/[\0-\x08\x0b-\x1f\x7f-\x9f\u202e]/);
    },
  );

  test('NO_COLOR', () => {
    const lint = (env) => imf(['lint', 'examples/broken.eml'], { env }).out.includes('\x1b[');
    expect([lint({ FORCE_COLOR: '1' }), lint({ FORCE_COLOR: '1', NO_COLOR: '1' })]).toEqual([true, false]);
  });

  test('a closed pipe is quiet', () => {
    const cwd = folderWith({ big: mbox(mail('a')).repeat(5000) });
    execSync(`node "${COMMAND}" parse big 2>err | node -e 0`, { cwd });
    expect(readFileSync(join(cwd, 'err'), 'utf8')).toBe('');
  });

  test('CSV has a mark for Excel, and no formula', () => {
    const input = mbox('Subject: =1+1\n', 'Subject: =?utf-8?Q?_@a,"=C3=A9"?=\n');
    expect(imf(['parse', '--format', 'csv', '--fields', 'subject,to'], { input }).out).toBe(
      '\ufeffsubject,to\r\n\'=1+1,\r\n"\' @a,""é""",\r\n',
    );
  });

  test('HTML of any depth keeps its text', () => {
    expect(imf(['show'], { input: `Content-Type: text/html\n\n${'<div><b>'.repeat(20_000)}Deep` }).out.trim()).toBe(
      'Deep',
    );
  });

  test('HTML is shown as text', () => {
    expect(
      imf(['show'], { input: 'Subject: S\nContent-Type: text/html\n\n<style>p{}</style><p>a &amp; b</p>' }).out,
    ).toBe('Subject: S\n\na & b\n');
  });
});

test('extract stays in its folder and overwrites nothing', () => {
  const names = [
    '../../up.txt',
    'C:\\a\\CON.txt',
    'taken.txt',
    'link',
    '.bashrc',
    'a\nb\u202e.exe',
    '..',
    `${'é'.repeat(300)}.pdf`,
  ];
  const input = composeMessage({
    from: 'a@x',
    attachments: names.map((filename) => ({ filename, content: 'new' })),
  }).toBytes();
  const cwd = folderWith({ 'out/taken.txt': 'old' });
  symlinkSync('../outside', join(cwd, 'out/link'));
  expect(imf(['extract', '-o', 'out'], { cwd, input }).status).toBe(0);
  expect(readdirSync(cwd)).toEqual(['out']);
  const saved = [
    'up.txt',
    '_CON.txt',
    'taken (2).txt',
    'link (2)',
    'bashrc',
    'a_b_.exe',
    'attachment.bin',
    `${'é'.repeat(90)}.pdf`,
  ];
  expect(readdirSync(join(cwd, 'out')).sort()).toEqual([...saved, 'taken.txt', 'link'].sort());
  expect(readFileSync(join(cwd, 'out/taken.txt'), 'utf8')).toBe('old');
});

describe('lint', () => {
  test('lines are those of the file, and the span is underlined', () => {
    const { status, out } = imf(['lint', '--quiet'], { input: mbox(mail('a'), mail('b', 'To: 日本 <a@x>;\n')) });
    expect([status, out.split('\n')]).toEqual([
      1,
      [
        expect.stringMatching(/^stdin:14:13: error semicolon-separator: .*§3\.4/),
        '  14 | To: 日本 <a@x>;',
        `     | ${' '.repeat(14)}^`,
        '',
      ],
    ]);
  });

  test('obsolete syntax fails only with --strict', () => {
    const status = (...args) => imf(['lint', ...args], { input: mail('a', 'To : b@x\n') }).status;
    expect([status(), status('--strict'), status('--strict', '--ignore', 'space-before-colon')]).toEqual([0, 1, 0]);
  });

  test('JSON has the dialect that auto chose', () => {
    expect(
      JSON.parse(imf(['lint', '--format', 'json', '--dialect', 'auto', 'examples/arpanet.eml']).out),
    ).toMatchObject({ dialect: 'rfc724', conformance: 'strict' });
  });

  test('explain', () => expect(imf(['explain', 'missing-sender']).out).toMatch(/§3\.6\.2[\s\S]*To mend it/));
});

describe('fix', () => {
  test('--write changes only the field, and keeps the mode', () => {
    const archive = (to) => mbox(mail('a', to), 'A: b\n\nFrom here\n>From there\n');
    const cwd = folderWith({ box: archive('To : b@x\n') });
    chmodSync(join(cwd, 'box'), 0o640);
    expect(imf(['fix', '--diff', 'box'], { cwd }).out).toContain('-To : b@x\n+To: b@x\n');
    expect(imf(['fix', '--write', 'box'], { cwd }).err).toContain('mended: space-before-colon (1)');
    expect([readdirSync(cwd), readFileSync(join(cwd, 'box'), 'utf8'), statSync(join(cwd, 'box')).mode & 0o777]).toEqual(
      [['box'], archive('To: b@x\n'), 0o640],
    );
  });

  test('what is left gives status 1', () => {
    expect(imf(['fix'], { input: mail('a', 'To: root\n') })).toMatchObject({
      status: 1,
      out: mail('a', 'To: root\n'),
      err: expect.stringContaining('missing-domain'),
    });
  });
});

test('convert goes round without loss, and overwrites nothing', () => {
  const archive = mbox(mail('a', 'Status: RO\n'), `${mail('b')}>From here\n`);
  const cwd = folderWith({ in: archive });
  imf(['convert', 'in', '--to', 'maildir', '-o', 'dir'], { cwd });
  imf(['convert', 'dir', '--to', 'eml', '-o', 'files'], { cwd });
  expect(
    readdirSync(join(cwd, 'dir/cur'))
      .sort()
      .map((name) => name.split(',')[1]),
  ).toEqual(['S', '']);
  expect(imf(['convert', 'files', '--to', 'mbox'], { cwd }).out).toBe(archive);
  expect(imf(['convert', 'files', '--to', 'mbox', '-o', 'in'], { cwd }).status).toBe(2);
});

test('compose, reply and resend', () => {
  const cwd = folderWith({
    'draft.json': '\ufeff{"from":"a@x","subject":"é","attachments":[{"path":"a.png"}]}',
    'a.png': 'x',
  });
  const { bytes: input } = imf(
    [
      'compose',
      '--json',
      'draft.json',
      '--to',
      'b@x',
      '--to',
      'c@x',
      '--date',
      '2024-03-04T10:00:00+01:00',
      '--field',
      'X-A: b',
    ],
    { cwd },
  );
  expect(parseMessage(input)).toMatchObject({
    subject: 'é',
    date: { hour: 10, offsetMinutes: 60 },
    attachments: [{ filename: 'a.png', contentType: 'image/png' }],
  });
  expect(parseMessage(imf(['reply', '--from', 'b@x', '--all', '--text', 'Yes'], { input }).bytes)).toMatchObject({
    subject: 'Re: é',
    to: [{ address: 'a@x' }],
    cc: [{ address: 'c@x' }],
    text: 'Yes',
  });
  expect(imf(['resend', '--from', 'b@x', '--to', 'd@x'], { input }).bytes.subarray(-input.length)).toEqual(input);
});

test('thread and trace', () => {
  const input = mbox(
    mail('a'),
    mail('b', 'References: <a@x>\n'),
    mail('c', 'References: <a@x> <b@x>\n'),
    mail('d', 'In-Reply-To: <a@x>\n'),
  );
  expect(imf(['thread'], { input }).out.replace(/ {2}a@x.*/g, '')).toBe('a\n├─ b\n│  └─ c\n└─ d\n');
  expect(JSON.parse(imf(['trace', '--format', 'json', 'examples/hello.eml']).out).hops).toMatchObject([
    { from: 'laptop', delaySeconds: 2 },
    { by: 'mx.example.net', delaySeconds: 45 },
  ]);
});

test("address and date, whatever the machine's zone", () => {
  expect(JSON.parse(imf(['address', 'Lee, Ann <a@x>']).out)).toMatchObject({
    conformance: 'invalid',
    value: [{ name: 'Lee, Ann' }],
  });
  expect(JSON.parse(imf(['date', '1 Jan 1970 00:00'], { env: { TZ: 'Asia/Tokyo' } }).out).value).toMatchObject({
    epochMs: 0,
    zoneKnown: false,
  });
  expect(imf(['date', 'soon']).status).toBe(1);
});

test('reply --quote, forward, and the body and reply as fields', () => {
  const input = 'From: a@x.org\nSubject: s\nContent-Type: text/html\n\n<p>Lunch?';
  const fields = (args, names) =>
    JSON.parse(imf(['parse', '--fields', names], { input: imf(args, { input }).bytes }).out);
  expect(fields(['reply', '--from', 'b@x', '--text', 'Yes.', '--quote'], 'body,reply')).toEqual({
    body: 'Yes.\n\na@x.org wrote:\n> Lunch?\n',
    reply: 'Yes.',
  });
  expect(fields(['forward', '--from', 'b@x'], 'attachments').attachments).toMatchObject([{ filename: 's.eml' }]);
  expect(fields(['forward', '--from', 'b@x', '--quote'], 'text').text).toMatch(/Subject: s\n\nLunch\?/);
});

describe('HTML in the command', () => {
  const entry = (subject, html) =>
    `From a Mon Mar  4 10:00:00 2024\nSubject: ${subject}\nContent-Type: text/html; charset=utf-8\n\n${html}\n\n`;

  test('--fields markdown, and a limit that names its flag', () => {
    const input = entry('a', '<h1>One</h1>') + entry('b', '<p>x'.repeat(50)) + entry('c', '<li>Three');
    const { status, out, err } = imf(['parse', '--fields', 'markdown', '--max-html-nodes', '50'], { input });
    expect(jsonLines(out).map(({ markdown }) => markdown)).toEqual(['# One', '- Three']);
    expect(err).toMatch(/^imf: stdin at byte \d+: .*--max-html-nodes\n$/);
    expect(status).toBe(1);
  });

  test('a failure of any kind names its message, and the rest goes on', () => {
    const fault = "String.prototype.normalize = function () { throw new TypeError('A bug'); };";
    const cwd = folderWith({ 'fault.cjs': fault, 'in.mbox': entry('a', 'é tea') + entry('b', 'tea') });
    const env = { NODE_OPTIONS: '--require ./fault.cjs' };
    expect(imf(['list', 'in.mbox', '--search', 'tea'], { cwd, env })).toMatchObject({
      status: 1,
      out: expect.stringMatching(/^[^\n]* b\n$/),
      err: 'imf: in.mbox at byte 0: A bug\n',
    });
  });

  test.each(['reply', 'forward'])('%s --quote attaches each quoted picture once', (command) => {
    const cwd = folderWith({ 'a.gif': 'GIF89a' });
    const from = ['--from', 'a@example.org', '--to', 'b@example.org'];
    const input = imf(['compose', ...from, '--html', '<img src="cid:a.gif">', '--inline', 'a.gif'], { cwd }).bytes;
    const { html, attachments } = parseMessage(imf([command, ...from, '--quote', '--html', 'Hi'], { input }).bytes);
    expect(attachments).toHaveLength(1);
    expect(html).toContain(`src="cid:${attachments[0].contentId}"`);
  });
});
