import { validateMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { msgFile, SAMPLE, storedRtf, uint32 } from '../../../../test/support/outlook.js';
import { fileNames } from '../../../../test/support/winmail.js';
import { readMsg } from '../index.js';

const read = (properties, more) => readMsg(msgFile({ properties, ...more }));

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
  expect([message.text, fileNames(message)]).toEqual(['é\n表😀', ['body.rtf']]);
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
