import { expect, test } from 'vitest';
import { composeMessage, createForward, parseMessage, safeFileName, toDate } from './index.js';

const draft = { from: 'ann@example.org', subject: 'Inner', text: 'Hi' };

test('an attachment leads to its part and its message, which a copy lacks', () => {
  const message = createForward(composeMessage(draft), { from: 'bob@example.net' });
  const [attachment] = message.attachments;
  expect(attachment.part).toBe(message.root.parts[1]);
  expect(attachment.message.subject).toBe('Inner');
  expect(Object.keys(attachment)).toEqual(['filename', 'contentType', 'parameters', 'contentId', 'inline', 'content']);
});

test('RFC 1847 §2.1: raw is what lies between two delimiters', () => {
  const { root } = parseMessage(
    'Content-Type: multipart/signed; boundary=b\r\n\r\n--b\r\nA:  1\r\n\r\nx \r\n\r\n--b--\r\n',
  );
  expect(new TextDecoder().decode(root.parts[0].raw)).toBe('A:  1\r\n\r\nx \r\n');
});

test.each([
  ['../../.bashrc', 'bashrc'],
  ['C:\\a\\con.txt', '_con.txt'],
  ['..', 'attachment'],
  [{ contentType: 'image/png' }, 'attachment.png'],
])('the safe name of %j', (named, name) => expect(safeFileName(named)).toBe(name));

test('a missing date stays missing', () => expect(toDate(parseMessage('').date)).toBeUndefined());

test('the charset is guessed once, from the subject and the body', () => {
  const samples = [];
  function fallbackCharset(bytes) {
    samples.push(Buffer.from(bytes).toString('latin1'));
    return 'iso-8859-2';
  }
  const message = parseMessage(Buffer.from('Subject: \xb3\n\n\xbf\xf3\xb3w', 'latin1'), { fallbackCharset });
  expect([message.subject, message.text, samples]).toEqual(['ł', 'żółw', ['\xb3\n\xbf\xf3\xb3w']]);
});

test.each([
  ['DKIM-Signature', `v=1;h=from;b=${'A'.repeat(1400)}`, /^v=1;h=from;b=[A\s]+$/],
  ['Autocrypt', `addr=a@x; keydata=${'A'.repeat(3000)}`, /^addr=a@x; keydata=[A\s]+$/],
  ['ARC-Message-Signature', `i=1;h=${'from:'.repeat(300)}to;b=A`, /^i=1; h=(from:\s)+to; b=A$/],
  ['Authentication-Results', `x${';spf=pass'.repeat(200)}`, /^x(; spf=pass)+$/],
])('a long %s is folded by its own syntax', (name, value, shape) => {
  expect(composeMessage(draft).withField(name, value).get(name).value).toMatch(shape);
});
