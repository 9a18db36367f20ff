// Each kind of archive that GNU tar writes gives the mail of the folder that it was made of.
import { execFileSync } from 'node:child_process';
import { closeSync, linkSync, mkdirSync, openSync, readFileSync, symlinkSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { folderWith, imf, jsonLines } from '../../../../../test/support/command.js';
import { FROM_LINE, mail, mbox } from '../../../../../test/support/mailboxes.js';
import { needProgram } from '../../../../../test/support/skip.js';

beforeEach(() => needProgram('tar'));

const SPARSE_MESSAGES = 30;

function createStore(longName) {
  const cwd = folderWith({ 'in/M/cur/1.a:2,': mail('a'), [`in/${longName}/box`]: mbox(mail('b')) });
  mkdirSync(join(cwd, 'in/M/.Work/cur'), { recursive: true });
  linkSync(join(cwd, 'in/M/cur/1.a:2,'), join(cwd, 'in/M/.Work/cur/2.b:2,S'));
  symlinkSync('../../cur/1.a:2,', join(cwd, 'in/M/.Work/cur/3.c:2,'));
  // Each message has a hole in its body, and there are more holes than one block of GNU's old format lists.
  const sparse = openSync(join(cwd, 'in/holes'), 'w');
  for (let n = 0; n < SPARSE_MESSAGES; n++) writeSync(sparse, `${n ? '\n\n' : ''}${FROM_LINE}${mail(n)}`, n * 65_536);
  closeSync(sparse);
  return cwd;
}

function read(cwd, name, input) {
  const { status, out, err } = imf(['parse', name, '--fields', 'subject,folder,flags,text'], { cwd, input });
  expect([status, err]).toEqual([0, '']);
  return jsonLines(out)
    .map(({ subject, folder, flags, text }) => JSON.stringify([subject, folder, flags, text]))
    .sort();
}

test.each([
  ['--format=v7', 'Short'],
  ['--format=ustar', `${'a'.repeat(90)}/${'b'.repeat(50)}`],
  ['--format=gnu --label=Backup', 'é'.repeat(110)],
  ['--format=posix --label=Backup', 'é'.repeat(110)],
  ['--format=gnu --listed-incremental=../snapshot', 'Short'],
  ['--format=gnu --sparse', 'Short'],
  ['--format=gnu --sparse --gzip', 'Short'],
  ['--format=posix --sparse --sparse-version=0.0', 'Short'],
  ['--format=posix --sparse --sparse-version=0.1', 'Short'],
  ['--format=posix --sparse --sparse-version=1.0', 'Short'],
])('tar %s', (flags, longName) => {
  const cwd = createStore(longName);
  execFileSync('tar', [...flags.split(' '), '-cf', '../a.tar', '.'], { cwd: join(cwd, 'in') });
  const bytes = readFileSync(join(cwd, 'a.tar'));
  if (flags.includes('--sparse')) expect(bytes.length, 'The file system keeps holes').toBeLessThan(1e6);
  const expected = read(cwd, 'in');
  expect(expected).toHaveLength(4 + SPARSE_MESSAGES);
  expect(read(cwd, 'a.tar')).toEqual(expected);
  expect(read(cwd, '-', bytes)).toEqual(expected);
});

test('a .tar from a pipe may be larger than what is held in memory', () => {
  const cwd = folderWith({ 'in/a.eml': mail('a') + 'Line\n'.repeat(8e6), 'in/b.eml': mail('b') });
  const input = execFileSync('tar', ['-cf', '-', 'a.eml', 'b.eml'], { cwd: join(cwd, 'in'), maxBuffer: 1e8 });
  expect(imf(['convert', '--to', 'eml', '-o', 'out'], { cwd, input }).status).toBe(0);
  expect(readFileSync(join(cwd, 'out/000001.eml')).equals(readFileSync(join(cwd, 'in/a.eml')))).toBe(true);
  expect(readFileSync(join(cwd, 'out/000002.eml'), 'utf8')).toBe(mail('b'));
});

test('a sparse member that claims a terabyte is refused at once', () => {
  const cwd = folderWith();
  writeFileSync(join(cwd, 'box'), mbox(mail('a')));
  execFileSync('truncate', ['-s', '1T', 'box'], { cwd });
  execFileSync('tar', ['--sparse', '-cf', 'a.tar', 'box'], { cwd });
  expect(imf(['list', 'a.tar'], { cwd })).toMatchObject({
    status: 2,
    err: expect.stringContaining('--max-archive-ratio'),
  });
});
