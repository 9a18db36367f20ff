import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { composeMessage, LimitError, parseMessage, validateMessage } from '@imf/message';
import { DamagedFileError, readMsg, readTnef, unpackTnef } from '@imf/outlook';
import { describe, expect, test } from 'vitest';
import { folderWith, imf } from './support/command.js';
import { msgFile, SAMPLE, storedRtf, tnefFile, uint32 } from './support/outlook.js';
import { seeded } from './support/random.js';
import { reference, referenceFiles } from './support/reference.js';

const read = (properties, more) => readMsg(msgFile({ properties, ...more }));
const names = ({ attachments }) => attachments.map(({ filename }) => filename);
const NAMES = ['logo.gif', 'Long name.txt', 'Old.eml'];
const packed = (tnef, text = 'Hello there') =>
  composeMessage({ from: 'a@x', text, attachments: [{ filename: 'winmail.dat', content: tnef }] });

test('a .msg becomes a strict message, the same each time', () => {
  const message = readMsg(msgFile(SAMPLE));
  expect(message.toJSON()).toMatchObject({
    from: [{ name: 'Ann Lee', address: 'ann@example.org' }],
    to: [{ name: 'Bob', address: 'bob@example.net' }],
    cc: [{ address: 'cy@example.net' }],
    date: { iso: '2024-03-04T09:00:00+00:00' },
    subject: 'Grüße',
    text: 'Hello there\n',
    html: '<img src="cid:a@b">Hello there',
    attachments: [{ inline: true }, { filename: 'Long name.txt', size: 4200 }, { contentType: 'message/rfc822' }],
  });
  expect(validateMessage(message).conformance).toBe('strict');
  expect(message.toBytes()).toEqual(readMsg(msgFile(SAMPLE)).toBytes());
});

test('the original header counts, without its Content-Type', () => {
  const message = read({
    '007D001F': 'From: a@x\r\nX-A: b\r\nContent-Type: a/b\r\n\r\n',
    '0042001F': 'Other',
    '1000001F': 'c',
  });
  expect([message.from[0].address, message.get('X-A').value, message.text]).toEqual(['a@x', 'b', 'c']);
});

test('a sender who is known only to Exchange keeps the name', () => {
  expect(read({ '0042001F': 'Ann Lee', '0065001F': '/O=FIRM/CN=ANN' }).from).toMatchObject([
    { name: 'Ann Lee', address: '' },
  ]);
});

test.each(['3FFD0003:1251', '3FDE0003:20866', '3FF10003:1049'])('ANSI text is read by %s', (hint) => {
  const [tag, value] = hint.split(':');
  expect(read({ '0037001E': '\xc4\xe0', [tag]: Number(value) }).subject).toBe('Да');
});

test('signed bytes stay, and a contact says what it is', () => {
  const body = '--b\r\nA : b \r\n\r\nText \r\n--b\r\n\r\nsignature\r\n--b--\r\n';
  const attachments = [{ properties: { '37010102': `Content-Type: multipart/signed; boundary=b\r\n\r\n${body}` } }];
  const signed = read({ '001A001F': 'IPM.Note.SMIME.MultipartSigned' }, { attachments });
  expect(Buffer.from(signed.root.body).toString()).toBe(body);
  expect(read({ '001A001F': 'IPM.Contact', '3A16001F': 'Firm' }).text).toMatch(/^Outlook item: Contact\nCompany: Firm/);
});

test('native RTF gives its text and stays attached', () => {
  const rtf = "{\\rtf1{\\fonttbl{\\f1\\fcharset128 A;}}{\\*\\x y}\\'e9\\par{\\f1\\'95\\\\}\\u-10179?\\u-8704?}";
  const message = read({ '10090102': storedRtf(rtf) });
  expect([message.text, names(message)]).toEqual(['é\n表😀', ['body.rtf']]);
});

test('unpackTnef adds the HTML and the files, and does not repeat the text', () => {
  const original = packed(tnefFile(SAMPLE));
  const message = unpackTnef(original);
  expect([message.text, message.html, names(message)]).toEqual([
    'Hello there',
    '<img src="cid:a@b">Hello there',
    NAMES,
  ]);
  expect(message.fields.map(({ value }) => value)).toEqual(original.fields.map(({ value }) => value));
  expect(unpackTnef(message)).toBe(message);
  expect(unpackTnef(packed(tnefFile(SAMPLE), 'Scanned.')).text).toBe('Scanned.\nHello there\n');
});

test('one guess, from all its strings, serves an item with no code page', () => {
  const samples = [];
  const fallbackCharset = (bytes) => samples.push(Buffer.from(bytes).toString('latin1')) && 'windows-1251';
  const file = msgFile({ properties: { '0037001E': '\xc4\xe0', '1000001E': '\xcd\xe5\xf2' } });
  expect(readMsg(file, { fallbackCharset }).toJSON()).toMatchObject({ subject: 'Да', text: 'Нет' });
  expect(samples).toEqual([expect.stringMatching(/^(?=.*\xc4\xe0)(?=.*\xcd\xe5\xf2)/s)]);
});

test('the links of rich text count before plain text that lacks them', () => {
  const link = (url, text) => `{\\field{\\*\\fldinst{HYPERLINK "${url}"}}{\\fldrslt{\\ul ${text}}}}`;
  const rtf = `{\\rtf1 ${link('https://x.example/a', 'Pay')}, ${link('mailto:a@x.example', 'a@x.example')}.}`;
  const message = read({ '1000001F': 'Pay, a@x.example.', '10090102': storedRtf(rtf) });
  expect(message.text).toBe('Pay <https://x.example/a>, a@x.example.');
});

test('Reply-To is read from its one-off entries', () => {
  const entry = Buffer.from('00000000812b1fa4bea310199d6e00dd010f540200000180', 'hex');
  const list = Buffer.concat([uint32(1, 0, 0), entry, Buffer.from('Ann\0SMTP\0ann@example.org\0', 'utf16le')]);
  expect(read({ '004F0102': list }).replyTo).toMatchObject([{ address: 'ann@example.org' }]);
});

describe('large files', () => {
  const content = Buffer.alloc(2 ** 20 + 1, '\x00\xfbmail', 'latin1');
  const file = { properties: { '3707001F': 'a.bin', '37010102': content } };
  const item = {
    properties: {},
    attachments: [file, { properties: {}, item: { properties: {}, attachments: [file, file] } }],
  };

  test.each([
    ['.msg', () => readMsg(msgFile(item))],
    ['winmail.dat', () => unpackTnef(packed(tnefFile(item)))],
  ])('keep their bytes in a %s, also when they are enclosed', (_, open) => {
    const [own, enclosed] = open().attachments;
    const files = [own, ...parseMessage(enclosed.content).attachments];
    expect(files.map((one) => content.equals(one.content))).toEqual([true, true, true]);
  });

  const huge = () => ({
    properties: {},
    attachments: [{ properties: { '3707001F': 'a', '37010102': Buffer.alloc(1e8, 200) } }],
  });
  const crowd = () => ({ properties: {}, recipientTable: Buffer.concat([uint32(1_500_000), Buffer.alloc(6e6)]) });
  test.each([
    ['100 MB in a .msg', () => msgFile(huge()), /"size": 100000000/],
    ['100 MB in a winmail.dat', () => tnefFile(huge()), /"size": 100000000/],
    ['100 MB in an attached winmail.dat', () => packed(tnefFile(huge())).toBytes(), /"size": 100000000/],
    ['1.5 million recipients', () => tnefFile(crowd()), /limit maxHeaderTokens/],
  ])('%s, in a heap of 256 MB', (_, make, expected) => {
    const [cwd, env] = [folderWith({ a: make() }), { NODE_OPTIONS: '--max-old-space-size=256' }];
    const { out, err } = imf(['parse', 'a', '--fields', 'attachments', '--unpack-tnef'], { cwd, env });
    expect(out + err).toMatch(expected);
  });
});

describe('damage', () => {
  test('a winmail.dat that is cut short stays attached, with a warning', () => {
    const [message, warnings] = [packed(tnefFile(SAMPLE).subarray(0, 900)), []];
    expect(unpackTnef(message, { onWarning: (warning) => warnings.push(warning) })).toBe(message);
    expect(warnings).toMatchObject([{ message: expect.stringContaining('cut short') }]);
  });

  test('a loop of sectors, a bomb and deep nesting are refused', () => {
    const file = msgFile(SAMPLE);
    const directory = file.readUInt32LE(48);
    file.writeUInt32LE(directory, (file.readUInt32LE(76) + 1) * 512 + directory * 4);
    expect(() => readMsg(file)).toThrow(/loop/);
    const bomb = tnefFile({
      properties: { '10090102': Buffer.concat([uint32(0, 2 ** 31, 0x75465a4c, 0), Buffer.alloc(9000, 255)]) },
    });
    expect(() => readTnef(bomb, { maxMessageSize: 20_000 })).toThrow(LimitError);
    expect(() => readMsg(msgFile(SAMPLE), { maxDepth: 0 })).toThrow(LimitError);
    expect(() => readMsg(msgFile(SAMPLE), { maxHeaderTokens: 30 })).toThrow(/properties/);
  });

  const rtf =
    "{\\rtf1\\fromhtml1{\\fonttbl{\\f1\\fcharset128 A;}}{\\*\\htmltag <p>}\\f1\\'95\\\\\\uc2\\u99??\\bin2 ab}";
  test.each([
    ['.msg', msgFile(SAMPLE), readMsg],
    ['winmail.dat', tnefFile(SAMPLE), (bytes) => [readTnef(bytes), unpackTnef(packed(bytes))]],
    ['RTF', storedRtf(rtf), (bytes) => readTnef(tnefFile({ properties: { '10090102': bytes } }))],
  ])('a mutated %s throws only the two stated errors', (_, seed, open) => {
    const random = seeded(Number(process.env.IMF_FUZZ_SEED ?? 1));
    const finds = new Set();
    for (let run = 0; run < Number(process.env.IMF_FUZZ_RUNS ?? 600); run++) {
      const bytes = Buffer.from(seed);
      for (let count = random.below(12); count >= 0; count--) {
        bytes[random.below(bytes.length)] = random.pick([0, 1, 255, 0xd8, 0x5c, 0x7b, random.below(256)]);
      }
      try {
        JSON.stringify(open(random() < 0.1 ? bytes.subarray(0, random.below(bytes.length)) : bytes));
      } catch (error) {
        if (!(error instanceof DamagedFileError || error instanceof LimitError)) finds.add(error.stack.slice(0, 400));
      }
    }
    expect([...finds]).toEqual([]);
  });
});

describe('the command', () => {
  test('converts a .msg, known by its content', () => {
    const cwd = folderWith({ 'in/Offer.bin': msgFile(SAMPLE) });
    const { bytes } = imf(['convert', 'in/Offer.bin', '--to', 'eml'], { cwd });
    imf(['convert', 'in/Offer.bin', '--to', 'eml', '-o', 'a.eml'], { cwd });
    imf(['convert', 'in', '--to', 'eml', '-o', 'out'], { cwd });
    const expected = Buffer.from(readMsg(msgFile(SAMPLE)).toBytes());
    for (const copy of [bytes, readFileSync(join(cwd, 'a.eml')), readFileSync(join(cwd, 'out/Offer.eml'))]) {
      expect(copy.equals(expected)).toBe(true);
    }
  });

  test('looks inside winmail.dat', () => {
    const [cwd, input] = [folderWith(), packed(tnefFile(SAMPLE)).toBytes()];
    imf(['extract', '--search', 'filename:logo'], { cwd, input });
    expect(readdirSync(cwd).sort()).toEqual(NAMES.toSorted());
    expect(names(JSON.parse(imf(['parse'], { input }).out))).toEqual(['winmail.dat']);
    expect(names(JSON.parse(imf(['parse', '--unpack-tnef'], { input }).out))).toEqual(NAMES);
    expect(imf(['show'], { input: tnefFile(SAMPLE) }).out).toContain('Subject: Grüße');
  });
});

describe.skipIf(!process.env.IMF_REFERENCE_DIR)('outside files', () => {
  test('every .msg opens', () => {
    const files = referenceFiles('corpus', /msg-.*\.msg$/);
    const warnings = [];
    for (const path of files) readMsg(reference(path), { onWarning: (warning) => warnings.push(warning) });
    expect([files.length > 60, warnings]).toEqual([true, []]);
  });

  test("the attachments of MimeKit's files have the expected bytes", () => {
    const hash = (text) => createHash('sha256').update(text, 'latin1').digest('hex');
    for (const [file, expected] of Object.entries(JSON.parse(reference('corpus/tnef-mimekit/expected.json')))) {
      const texts = readTnef(reference(`corpus/tnef-mimekit/${file}`)).attachments.map(({ content }) =>
        Buffer.from(content).toString('latin1'),
      );
      const hashes = texts.flatMap((text) => [hash(text), hash(text.replaceAll('\r\n', '\n'))]);
      // The bodies, and the enclosed messages of one file, are converted.
      const isFile = (name) =>
        !name.startsWith('message.') && !(file === 'christmas.tnef' && name.startsWith('Untitled'));
      for (const name of Object.keys(expected).filter(isFile)) expect(hashes, name).toContain(expected[name].sha256);
    }
  });

  test.each([
    ['encapsulated', 'html', 'html'],
    ['jis-test', 'txt', 'text'],
  ])('%s.rtf gives what it wraps', (name, extension, key) => {
    const file = (suffix) => reference(`corpus/rtf-html-mazira/${name}.${suffix}`);
    const message = read({ '10090102': storedRtf(file('rtf').toString('latin1')) });
    expect(message[key].trim()).toBe(file(extension).toString().replaceAll('\r\n', '\n').trim());
  });
});
