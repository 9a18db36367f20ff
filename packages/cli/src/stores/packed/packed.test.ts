// packed.integration.test.ts has more cases, on archives that another program makes.
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { folderWith, imf, jsonLines } from '../../../../../test/support/command.js';
import { mail, mbox } from '../../../../../test/support/mailboxes.js';
import { PACKERS, tarOf } from '../../../../../test/support/packers.js';

async function parsePacked(name, files, damage = (bytes) => bytes) {
  const cwd = folderWith({ [name]: damage(await PACKERS[name](files)) });
  return imf(['parse', name, '--fields', 'subject,folder,flags'], { cwd });
}

test.each(Object.keys(PACKERS))(
  '%s gives its mail with folders and flags, and no name leads out of it',
  async (name) => {
    const { status, out, err } = await parsePacked(name, {
      'M/.Sent/cur/1700000001.a:2,S': mail('a'),
      'M/tmp/1700000002.b': mail('Arriving'),
      'Takeout/Drive/a.pdf': '%PDF-',
      '../../Größe.mbox': mbox(mail('b')),
    });
    expect([status, err]).toEqual([
      0,
      'imf: skipped 2 files (1 still being written, 1 not mail); --verbose names them\n',
    ]);
    expect(jsonLines(out)).toMatchObject([
      { subject: 'a', folder: 'M/Sent', flags: ['seen'] },
      { subject: 'b', folder: 'Größe' },
    ]);
  },
);

test.each([
  ['a.zip', 'damaged or incomplete'],
  ['a.tar', 'cut short'],
])('%s without its end is called %s', async (name, words) => {
  const result = await parsePacked(name, { box: mbox(mail('a')) }, (bytes) => bytes.subarray(0, bytes.length / 2));
  expect(result).toMatchObject({ status: 2, err: expect.stringContaining(words) });
});

test('an archive that unpacks to far more than its size is refused', async () => {
  const result = await parsePacked('a.zip', { 'a.eml': 'a'.repeat(20e6) });
  expect(result).toMatchObject({ status: 2, err: expect.stringContaining('--max-archive-ratio') });
});

const DETACHED =
  'Subject: a\nContent-Type: multipart/mixed; boundary=b\n\n--b\n\nHi\n--b\nContent-Type: a/b; name=x.bin\n' +
  'Content-Transfer-Encoding: base64\nX-Apple-Content-Length: 4\n\n\n--b--\n';

test.each(Object.keys(PACKERS))(
  "in %s, Apple's attachments and Dovecot's keywords are found, wherever they lie",
  async (name) => {
    const cwd = folderWith({
      [name]: await PACKERS[name]({
        'A.mbox/Data/Messages/7.partial.emlx': `${DETACHED.length}\n${DETACHED}`,
        'M/cur/1.a:2,Sb': mail('b'),
        'A.mbox/Data/Attachments/7/2/x.bin': 'abc',
        'M/dovecot-keywords': '0 Home\n1 Work\n',
      }),
    });
    const { status, out } = imf(['parse', name, '--fields', 'folder,labels,attachments', '--content'], { cwd });
    expect([status, jsonLines(out)]).toMatchObject([
      0,
      [
        { folder: 'A', attachments: [{ content: btoa('abc') }] },
        { folder: 'M', labels: ['Work'] },
      ],
    ]);
  },
);

const LINKED = {
  'M/cur/1.a:2,': mail('a'),
  'M/cur/2.b:2,': mail('b'),
  'M/.Work/cur/3.c:2,S': { type: 'link', linkname: 'M/cur/1.a:2,' },
  'M/.Old/cur/4.d:2,': { type: 'symlink', linkname: '../../cur/2.b:2,' },
  'M/.Old/cur/5.e:2,': { type: 'symlink', linkname: '/etc/hostname' },
  'M/.Old/cur/6.f:2,': { type: 'symlink', linkname: '6.f:2,' },
};

test.each([
  ['a file', 'a.tar', (bytes) => bytes],
  ['a gzipped file', 'a.tar', gzipSync],
  ['a pipe', '-', gzipSync],
])('a link in a .tar that is %s is the message that it points to, and never leads out', async (_, name, pack) => {
  const input = pack(await tarOf(LINKED));
  const cwd = folderWith({ 'a.tar': input });
  const { status, out, err } = imf(['parse', name, '--fields', 'subject,folder,flags'], { cwd, input });
  const rows = jsonLines(out).map(({ subject, folder, flags }) => `${subject} ${folder} ${flags}`.trim());
  expect(rows).toEqual(['a M', 'b M', 'a M/Work seen', 'b M/Old']);
  expect([status, err]).toEqual([0, expect.stringContaining('skipped 2 files')]);
});

test('links that multiply a member past the ratio are refused', async () => {
  const links = Array.from({ length: 30 }, (_, n) => [`${n}.eml`, { type: 'link', linkname: 'a.eml' }]);
  const cwd = folderWith({
    'a.tar': await tarOf({ 'a.eml': mail('a') + 'x'.repeat(1e6), ...Object.fromEntries(links) }),
  });
  const { status, err } = imf(['list', 'a.tar', '--max-archive-ratio', '10'], { cwd });
  expect([status, err]).toEqual([2, expect.stringMatching(/--max-archive-ratio\nimf: skipped 15 files/)]);
});
