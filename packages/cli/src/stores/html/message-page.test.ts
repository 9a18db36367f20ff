// What a page says of attachments that its source lacks.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, imf } from '../../../../../test/support/command.js';
import { msgFile } from '../../../../../test/support/outlook.js';
import { inertFileName } from './file-names.js';

const PDF = 'Content-Type: application/pdf; name=a.pdf\n';
const START = 'Subject: a\nContent-Type: multipart/mixed; boundary=b\n\n--b\n\nText\n--b\n';
const mixed = (part) => `${START}${part}\n--b--`;
const inOutlook = (more) =>
  msgFile({ properties: {}, attachments: [{ properties: { '3707001F': 'a.pdf', ...more } }] });

function convert(input) {
  const cwd = folderWith({ in: input });
  imf(['convert', 'in', '--to', 'html', '-o', 'out'], { cwd });
  const stem = join(cwd, 'out/messages/0/000001');
  const notices = readFileSync(`${stem}.html`, 'utf8').match(/(?<=role="note">)[^<]*/g) ?? [];
  return { notices, hasFiles: existsSync(stem) };
}

test.each([
  ['left out by Apple Mail', mixed(`${PDF}X-Apple-Content-Length: 90\n\n`), 'Apple Mail'],
  ['detached', mixed(`${PDF}X-Mozilla-External-Attachment-URL: file:///<b>\n\nYou deleted'`), 'file:///&#60;b&#62;'],
  ['deleted in Thunderbird', mixed('Content-Type: text/x-moz-deleted; name="Deleted: a.pdf"\n\nYou'), 'deleted'],
  ['deleted in Mutt', mixed(`Content-Type: message/external-body; access-type=x-mutt-deleted\n\n${PDF}`), 'Mutt'],
  ['on a server', mixed('Content-Type: message/external-body; name=a.pdf; site=ftp.example\n\n'), 'ftp.example'],
  ['a link in Outlook', inOutlook({ '370D001F': 'S:/a.pdf' }), 'S:/a.pdf'],
  ['without data in Outlook', inOutlook({}), 'could not be read'],
])('an attachment that is %s is named as missing, and is no file', (_, input, words) => {
  const notice = expect.stringMatching(new RegExp(`“a.pdf” is missing.*${words}`));
  expect(convert(input)).toEqual({ notices: [notice], hasFiles: false });
});

test.each([
  ['in an attachment', `${START}${PDF}\n%PDF`],
  ['after its header', 'Subject: a\nContent-Type: multipart/mixed; boundary=b\n\n'],
])('a message that is cut off %s says so', (_, input) => {
  expect(convert(input).notices).toEqual([expect.stringContaining('cut off')]);
});

test.each([
  ['MIME', mixed(`${PDF}\n`)],
  ['Outlook', inOutlook({ '37010102': '' })],
])('an empty file in a whole %s message is not missing', (_, input) => {
  expect(convert(input)).toEqual({ notices: [], hasFiles: true });
});

test('only what a browser would run gets another name', () => {
  const nameOf = (filename) => inertFileName({ filename, contentType: 'application/octet-stream' });
  for (const name of ['a.ps', 'a.eps', 'a.ai', 'a.gsf', 'a.sse', 'a.chm']) expect(nameOf(name)).toBe(name);
  for (const name of ['a.js', 'a.mjs', 'a.htm', 'a.xhtml', 'a.svg', 'a.mht']) expect(nameOf(name)).toBe(`${name}.txt`);
});
