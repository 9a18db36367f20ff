import { describe, expect, test } from 'vitest';
import { FormatError, LimitError, parseMessage, validateMessage } from '../index.js';

const CLEAN = 'From: Zoë <z@x>\r\nSubject: a\r\n\tb\r\nContent-Type: text/plain; charset=utf-8\r\n\r\nGrüße\r\n';
const latin1 = (text) => Buffer.from(text, 'latin1');
const names = (message) => message.fields.map(({ name }) => name);

const SAVED = {
  LF: Buffer.from(CLEAN.replaceAll('\r', '')),
  CR: Buffer.from(CLEAN.replaceAll('\n', '')),
  'a byte order mark': Buffer.from(`\ufeff${CLEAN}`),
  'UTF-16LE': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
  'UTF-16BE with no mark': Buffer.from(CLEAN, 'utf16le').swap16(),
  'a From line': Buffer.from(`From z@x Mon Mar  4 10:00:00 2024\n${CLEAN}`),
  'empty lines first': Buffer.from(`\r\n \r\n${CLEAN}`),
};

describe.each(Object.entries(SAVED))('saved with %s', (_, bytes) => {
  test('it has the values of the clean message, and its own bytes', () => {
    const message = parseMessage(bytes);
    expect(message.toJSON()).toEqual(parseMessage(CLEAN).toJSON());
    expect(bytes.equals(message.toBytes())).toBe(true);
  });

  test('an edit can be undone exactly', () => {
    const edited = parseMessage(bytes).prependField('X-A', 'é').withField('X-B', 'b');
    expect([names(edited), edited.get('x-a').text]).toEqual([['X-A', 'From', 'Subject', 'Content-Type', 'X-B'], 'é']);
    expect(bytes.equals(edited.withoutField('X-A').withoutField('x-b').toBytes())).toBe(true);
  });
});

describe('the header section', () => {
  test('a field has its name, value, text and bytes', () => {
    const field = parseMessage('X-a : =?utf-8?Q?=C3=A9?=\r\n  b \r\n\r\n').get('x-A');
    expect([field.name, field.value, field.text]).toEqual(['X-a', '=?utf-8?Q?=C3=A9?=  b', 'é  b']);
    expect(Buffer.from(field.raw).toString()).toBe('X-a : =?utf-8?Q?=C3=A9?=\r\n  b \r\n');
  });

  test('a stray line is kept if fields follow, and otherwise starts the body', () => {
    const message = parseMessage('A: 1\nstray\nB: 2\nHello\nhttp://x\n\nMore');
    expect([names(message), message.root.strayLines, message.text]).toEqual([
      ['A', 'B'],
      ['stray'],
      'Hello\nhttp://x\n\nMore',
    ]);
  });

  test("8-bit bytes are UTF-8, else the body's charset, else windows-1252", () => {
    expect(parseMessage(latin1('Subject: \xc3\xa9\nContent-Type: text/plain; charset=koi8-r\n\n')).subject).toBe('é');
    expect(parseMessage(latin1('Subject: \xc4\xc1\nContent-Type: text/plain; charset=koi8-r\n\n')).subject).toBe('да');
    expect(parseMessage(latin1('Subject: \x80\n\n')).subject).toBe('€');
    expect(parseMessage(latin1('Subject: =?koi8-r?Q?\xc4\xc1?=\n\n')).subject).toBe('да');
  });

  test('a string is text already, whatever its charset says', () => {
    expect(parseMessage('Content-Type: text/plain; charset=iso-8859-1\n\né').text).toBe('é');
  });

  test('an ITS line stands for fields', () => {
    const message = parseMessage('\nANN@AI (Sent by BOB@MC) 10/20/79 02:03:57 Re: Hi\nTo: CY at ML\nNote: text\n', {
      dialect: 'rfc733',
    });
    expect(message).toMatchObject({
      from: [{ address: 'ANN@AI' }],
      sender: { address: 'BOB@MC' },
      date: { year: 1979 },
      subject: 'Hi',
      text: 'Note: text\n',
    });
  });
});

describe('editing', () => {
  const edit = (text, change) => Buffer.from(change(parseMessage(text)).toBytes()).toString();

  test('only that field changes, in the line ends of the message', () => {
    expect(edit('A:  1\nto: a@x\nB : 2\nTo: b@y\n\nx\r\n', (message) => message.withField('To', ['c@z', 'd@z']))).toBe(
      'A:  1\nTo: c@z, d@z\nB : 2\n\nx\r\n',
    );
    expect(edit('A: 1', (message) => message.withField('B', '2'))).toBe('A: 1\r\nB: 2\r\n');
  });

  test("a signer's folds are kept", () => {
    expect(edit('A: 1\r\n', (message) => message.prependField('DKIM-Signature', 'v=1;\r\n\tb=x'))).toBe(
      'DKIM-Signature: v=1;\r\n\tb=x\r\nA: 1\r\n',
    );
  });

  test.each([
    ['A B', 'x'],
    ['A\r\nB', 'x'],
    ['Date', 'soon'],
    ['Message-ID', 'a b'],
    ['Received', 'by a:b'],
    ['Content-Type', 'a/b\r\nX: y'],
  ])('%j: %j is refused', (name, value) =>
    expect(() => parseMessage(CLEAN).withField(name, value)).toThrow(FormatError),
  );
});

describe('limits', () => {
  const nested = (depth) => `${'Content-Type: message/rfc822\n\n'.repeat(depth)}A: b\n\n`;
  const parts = (count) => `Content-Type: multipart/mixed; boundary=b\n\n${'--b\n\n'.repeat(count)}--b--`;
  const header = (size) => `A: ${'b'.repeat(size - 4)}\n\nbody`;

  test.each([
    ['maxDepth', nested, 100],
    ['maxParts', parts, 10_000],
    ['maxHeaderSize', header, 4 * 2 ** 20],
  ])('%s', (limit, build, most) => {
    expect(parseMessage(build(most)).fields).toHaveLength(1);
    expect(() => parseMessage(build(most + 1))).toThrow(expect.objectContaining({ name: 'LimitError', limit }));
    expect(parseMessage(build(most + 1), { [limit]: most + 1 }).fields).toHaveLength(1);
  });

  test('a To of 20,000 ordinary mailboxes is read, and a larger one is refused by name', () => {
    const to = (count) => `To: ${Array(count).fill('Ann Lee <ann.lee@mail.example.co.uk>').join(',\n ')}\n\n`;
    expect(parseMessage(to(20_000)).to).toHaveLength(20_000);
    expect(() => parseMessage(to(40_000))).toThrow(expect.objectContaining({ limit: 'maxHeaderTokens' }));
  });

  test('maxMessageSize', () => {
    expect(() => parseMessage(new Uint8Array(2 ** 28 + 1))).toThrow(LimitError);
    expect(() => validateMessage(CLEAN, { maxMessageSize: 10 })).toThrow(/maxMessageSize/);
  });
});
