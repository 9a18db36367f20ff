import { expect, test } from 'vitest';
import { parseMessage, validateMessage } from '../index.js';

// The bytes are those that iconv gives for テスト.
test.each([
  ['Shift_JIS', '\x83e\x83X\x83g'],
  ['EUC-JP', '\xa5\xc6\xa5\xb9\xa5\xc8'],
])('a raw %s subject is read and reported where a part is labelled ISO-2022-JP', (_, subject) => {
  const body = '--b\r\nContent-Type: text/plain; charset=iso-2022-jp\r\n\r\nHi\r\n--b--\r\n';
  const mail = (text) =>
    Buffer.from(`Subject: ${text}\r\nContent-Type: multipart/mixed; boundary=b\r\n\r\n${body}`, 'latin1');
  const faultsOf = (text) => validateMessage(mail(text)).diagnostics.length;
  expect(parseMessage(mail(subject)).subject).toBe('テスト');
  expect(faultsOf(subject)).toBeGreaterThan(faultsOf('Test'));
});
