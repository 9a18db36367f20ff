import { expect, test } from 'vitest';
import { folderWith, imf, jsonLines } from '../../../../test/support/command.js';
import { FROM_LINE, mail, mbox } from '../../../../test/support/mailboxes.js';

const HEADLESS = `${mail('a')}\n${mbox(mail('b'), mail('c'))}`;
const MULTIPART = `Subject: a\nContent-Type: multipart/mixed; boundary="x"\n\n--x\n\n${mbox(mail('Enclosed'))}--x--\n`;

function read(name, content) {
  const { status, out, err } = imf(['parse', name, '--fields', 'source,subject', '--format', 'csv'], {
    cwd: folderWith(name === '-' ? {} : { [name]: content }),
    input: content,
  });
  expect(status).toBe(0);
  return {
    subjects: Array.from(out.matchAll(/,(\w+)\r/g), ([, subject]) => subject)
      .slice(1)
      .join(''),
    err,
  };
}

test.each([
  ['is missing', 'Inbox', HEADLESS],
  ['is missing, with CRLF', 'a.mbox', HEADLESS.replaceAll('\n', '\r\n')],
  ['is missing, in UTF-16', 'a.mbox', Buffer.from(`\ufeff${HEADLESS}`, 'utf16le')],
  ['is missing before a long message', 'Inbox', HEADLESS.replace('Body\n', 'Body\n'.repeat(100_000))],
  [
    'is missing before a multipart',
    'Inbox',
    `${MULTIPART.replaceAll('From a@x', '>From a@x')}\n${mbox(mail('b'), mail('c'))}`,
  ],
  ['is quoted', 'a.eml', `>${FROM_LINE}${HEADLESS}`],
  ['is quoted, on stdin', '-', `>${FROM_LINE}${HEADLESS}`],
])('an mbox whose first separator %s gives every message', (_, name, content) => {
  expect(read(name, content)).toEqual({ subjects: 'abc', err: '' });
});

test('a quoted first separator is no part of the first message', () => {
  const { out } = imf(['convert', '--to', 'mbox'], { input: `>${FROM_LINE}${HEADLESS}` });
  expect(out).toBe(FROM_LINE + HEADLESS);
});

test.each([
  ['an mbox in one of its parts', MULTIPART],
  ['a patch from git', `${mail('a')}\nFrom 1234abcd Mon Sep 17 00:00:00 2001\nFrom: b@x\nSubject: Patch\n\n`],
  ['a sentence that starts with From', `${mail('a')}\nFrom 10:00 in 2024 on\nwe are closed.\n`],
])('a message with %s stays one', (_, content) => {
  expect(read('message', content)).toEqual({ subjects: 'a', err: '' });
});

test.each(['-', 'a.eml'])('a separator in the body of %s cannot forge a message, and gets a warning', (name) => {
  expect(read(name, HEADLESS)).toEqual({ subjects: 'a', err: expect.stringContaining('--input-format mboxrd') });
});

test('a Maildir\'s message that starts with a "From " line keeps its folder and flags', () => {
  const cwd = folderWith({ 'M/.Work/cur/1700000001.a:2,FS': mbox(mail('a')) });
  const { out } = imf(['parse', 'M', '--fields', 'folder,flags'], { cwd });
  expect(jsonLines(out)).toMatchObject([{ folder: 'Work', flags: ['flagged', 'seen'] }]);
});
