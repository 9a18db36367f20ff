import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, imf } from '../../../../test/support/command.js';
import { interrupt } from '../../../../test/support/interrupt.js';
import { filesIn, mail, mbox } from '../../../../test/support/mailboxes.js';

const labelled = (subject, label) => mail(subject, `X-Gmail-Labels: ${label}\n`);
const CONVERT = ['convert', '--unique', '--to', 'eml', '-o', 'out'];

test('a command that only reads says how many copies it skipped', () => {
  expect(imf(['list', '--unique'], { input: mbox(mail('a'), mail('a'), mail('a')) }).err).toContain('2 duplicates');
  expect(imf(['list', '--unique'], { input: mbox(mail('a'), mail('b')) }).err).toBe('');
});

test('a copy outside Trash and Spam is preferred, whichever comes first on stdin', () => {
  const cwd = folderWith();
  const copies = ['a Trash', 'b Work', 'c Spam', 'a Spam', 'b Trash', 'c Trash', 'a Work', 'a Club'];
  const input = mbox(...copies.map((copy) => labelled(...copy.split(' '))));
  expect(imf(CONVERT, { cwd, input })).toMatchObject({ status: 0, err: expect.stringContaining('5 duplicates') });
  expect(filesIn(join(cwd, 'out'))).toEqual(['Spam/000003.eml', 'Work/000001.eml', 'Work/000002.eml']);
});

test('a copy in Trash is preferred to one that is marked as deleted', () => {
  const cwd = folderWith({ 'in/Inbox': mbox(mail('a', 'X-Status: D\n')), 'in/Trash': mbox(mail('a')) });
  imf([...CONVERT, '--include-deleted', 'in'], { cwd });
  expect(filesIn(join(cwd, 'out'))).toEqual(['Trash/000001.eml']);
});

test('an interrupted conversion is completed with each message once', async () => {
  const cwd = folderWith();
  const batch = (label, first, length) => Array.from({ length }, (_, number) => labelled(first + number, label));
  const input = mbox(...batch('Trash', 250, 100), ...batch('Work', 0, 300));
  const countIn = (name) => (existsSync(join(cwd, 'out', name)) ? readdirSync(join(cwd, 'out', name)).length : 0);
  await interrupt(cwd, CONVERT, input, 'SIGKILL', () => countIn('Work') > 20);
  expect(imf(CONVERT, { cwd, input }).status).toBe(0);
  expect([countIn('Work'), countIn('Trash')]).toEqual([300, 50]);
});
