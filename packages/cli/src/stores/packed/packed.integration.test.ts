// The archives are made by Python's zipfile and tarfile.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { folderWith, imf, jsonLines } from '../../../../../test/support/command.js';
import { mail, mbox } from '../../../../../test/support/mailboxes.js';
import { needProgram } from '../../../../../test/support/skip.js';

const PACK = `
import io, json, sys, tarfile, zipfile
path, files = sys.argv[1], json.load(sys.stdin)
zipfile.ZIP64_LIMIT = 10 if '64' in path else zipfile.ZIP64_LIMIT
with zipfile.ZipFile(path, 'w', zipfile.ZIP_DEFLATED) if path.endswith('zip') else tarfile.open(path, 'w:gz' if path.endswith('gz') else 'w') as archive:
  for name, (text, count) in files.items():
    data = text.encode() * count
    info = tarfile.TarInfo(name)
    info.size = len(data)
    archive.writestr(name, data) if path.endswith('zip') else archive.addfile(info, io.BytesIO(data))`;

function packed(name, files) {
  const cwd = folderWith();
  const repeated = Object.entries(files).map(([file, text]) => [file, Array.isArray(text) ? text : [text, 1]]);
  execFileSync('python3', ['-c', PACK, name], { cwd, input: JSON.stringify(Object.fromEntries(repeated)) });
  return cwd;
}

beforeEach(() => needProgram('python3'));

describe.each(['a.zip', 'a64.zip', 'a.tar', 'a.tgz'])('%s', (name) => {
  test('is read as the folder that it unpacks to', () => {
    const files = {
      'M/.Entw&APw-rfe/cur/1700000001.a:2,FS': mail('a'),
      'M/cur/1700000003.c:2,': mail('e'),
      'M/tmp/1700000002.b': mail('Arriving'),
      'Takeout/Drive/big.pdf': ['%PDF-', 100_000],
      'Takeout/Mail/Größe.mbox': mbox(mail('b'), mail('c')),
      'Takeout/archive_browser.html': '<html>',
      'Work.sbd/2024': mbox(mail('d')),
      Work: '',
    };
    const unpacked = folderWith(Object.fromEntries(Object.entries(files).map(([file, text]) => [file, String(text)])));
    const read = (cwd, input) => {
      const { status, out, err } = imf(['parse', input, '--fields', 'subject,folder,flags'], { cwd });
      expect([status, err]).toEqual([0, expect.stringMatching(/^imf: skipped 4 files [^\n]*\n$/)]);
      return jsonLines(out).map(({ subject, folder, flags }) => `${subject} ${folder} ${flags}`.trim());
    };
    const expected = [
      'a M/Entwürfe flagged,seen',
      'e M',
      'b Takeout/Mail/Größe',
      'c Takeout/Mail/Größe',
      'd Work/2024',
    ];
    expect([read(packed(name, files), name), read(unpacked, '.')]).toEqual([expected, expected]);
  });

  test('never uses a name as a path, and goes on after a file that is not mail', () => {
    const cwd = packed(name, { 'x.pdf': ['%PDF-', 100_000], '../../up.eml': mail('a'), '/abs/b.eml': mail('b') });
    const { status, err } = imf(['convert', name, '--to', 'eml', '-o', 'deep/out'], { cwd });
    expect([status, err]).toEqual([
      2,
      `imf: ${name}/x.pdf: is a PDF, not mail\nimf: wrote 2 messages\nimf: skipped 1 file (1 not mail); --verbose names it\n`,
    ]);
    expect(readdirSync(join(cwd, 'deep/out'), { recursive: true }).sort()).toEqual([
      '000001.eml',
      'abs',
      'abs/000002.eml',
    ]);
  });

  test('says when it is cut short', () => {
    const cwd = packed(name, { box: Array.from({ length: 9000 }, (_, n) => mbox(mail(n * n))).join('') });
    const bytes = readFileSync(join(cwd, name));
    writeFileSync(join(cwd, name), bytes.subarray(0, bytes.length / 2));
    expect(imf(['list', name], { cwd })).toMatchObject({ status: 2, err: expect.stringContaining(`imf: ${name}`) });
  });
});

describe.each(['a.zip', 'a64.zip', 'a.tgz'])('%s', (name) => {
  test('is refused past the ratio, unless that is raised', () => {
    const cwd = packed(name, { 'a.eml': ['a: ', 14e6] });
    expect(imf(['list', name], { cwd })).toMatchObject({
      status: 2,
      err: expect.stringContaining('--max-archive-ratio'),
    });
    // What is unpacked is one long header, so the next limit shows that it was read.
    const { err } = imf(['list', name, '--max-archive-ratio', '2000'], { cwd });
    expect(err).toContain('--max-header-size');
    expect(err).not.toContain('ratio');
  });
});

test.each([
  ['a.zip', 'counts', 2, (bytes) => bytes.fill(Buffer.of(1, 0), bytes.length - 14, bytes.length - 10)],
  [
    'a.zip',
    'checksum',
    3,
    (bytes) => bytes.fill(0, bytes.indexOf('PK\x01\x02') + 16, bytes.indexOf('PK\x01\x02') + 20),
  ],
  ['a.tar', 'cut short', 2, (bytes) => bytes.subarray(0, 1024)],
])('damage to %s is named with "%s", and what can be read is', (name, words, count, damage) => {
  const cwd = packed(name, { one: mbox(mail('a'), mail('b')), two: mbox(mail('c')) });
  writeFileSync(join(cwd, name), damage(readFileSync(join(cwd, name))));
  const { status, out, err } = imf(['parse', name], { cwd });
  expect([status, jsonLines(out).length, err]).toEqual([2, count, expect.stringContaining(words)]);
});
