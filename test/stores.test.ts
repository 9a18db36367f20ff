// The command on mail stores, with real processes and signals.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { COMMAND, folderWith, imf, jsonLines } from './support/command.js';

const mail = (subject, fields = '') =>
  `From: a@example.org\nDate: Mon, 4 Mar 2024 10:00:00 +0100\n${fields}Subject: ${subject}\n\nText\n`;
const entry = (message) => `From a@example.org Tue Mar  5 08:00:00 2024\n${message}\n`;
const ARRIVAL = Date.UTC(2024, 2, 5, 8);
const withFile = 'Content-Type: application/pdf; name=a.pdf\nMIME-Version: 1.0\n';
/** Each message is there twice. */
const archive = (count, fields) => Array.from({ length: count }, (_, n) => entry(mail(n >> 1, fields))).join('');

const filesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(join(folder, name)).isFile())
    .sort();
const subjects = (cwd, ...args) =>
  jsonLines(imf(['parse', '--fields', 'subject', ...args], { cwd }).out).map(({ subject }) => subject);
const shell = (cwd, script) =>
  spawnSync('bash', ['-c', `imf() { "${process.execPath}" "${COMMAND}" "$@"; }; ${script}`], { cwd, encoding: 'utf8' });

/** Gives the command half of its input, and signals it while it waits for the rest. */
async function interrupt(cwd, args, input, signal, hasStarted) {
  const child = spawn(process.execPath, [COMMAND, ...args], { cwd, stdio: ['pipe', 'ignore', 'ignore'] });
  child.stdin.on('error', () => {}).write(input.slice(0, input.length / 2));
  while (!hasStarted()) await setTimeout(10);
  child.kill(signal);
  expect((await once(child, 'exit'))[1]).toBe(signal);
}

describe.each(['SIGINT', 'SIGKILL'])('after %s', (signal) => {
  const input = archive(400, withFile);

  test('no mbox has the final name, and the next run leaves only the whole one', async () => {
    const cwd = folderWith();
    const args = ['convert', '--to', 'mbox', '-o', 'out.mbox'];
    await interrupt(cwd, args, input, signal, () => fs.readdirSync(cwd).length);
    expect(fs.readdirSync(cwd)).toEqual(signal === 'SIGINT' ? [] : [expect.stringMatching(/^\.imf-/)]);
    expect(imf(args, { cwd, input }).status).toBe(0);
    expect(fs.readdirSync(cwd)).toEqual(['out.mbox']);
    expect(fs.readFileSync(join(cwd, 'out.mbox'), 'utf8')).toBe(input);
  });

  test.each([
    ['convert --to maildir', 'out/cur'],
    ['convert --to eml', 'out'],
    ['extract', 'out'],
  ])('%s is completed with each file once', async (command, folder) => {
    const cwd = folderWith();
    const args = [...command.split(' '), '-o', 'out'];
    const hasStarted = () => fs.existsSync(join(cwd, folder)) && fs.readdirSync(join(cwd, folder)).length > 20;
    await interrupt(cwd, args, input, signal, hasStarted);
    expect(imf(['list', 'out'], { cwd }).err).toContain('did not finish');
    expect(imf(args, { cwd, input }).status).toBe(0);
    expect(filesIn(join(cwd, 'out'))).toHaveLength(400);
  });
});

test('Ctrl-C during fix --write leaves the file and no copy', async () => {
  const input = archive(30_000, 'To : b@example.org\n');
  const cwd = folderWith({ box: input });
  await interrupt(cwd, ['fix', '--write', 'box'], '', 'SIGINT', () => fs.readdirSync(cwd).length > 1);
  expect(fs.readdirSync(cwd)).toEqual(['box']);
  expect(fs.readFileSync(join(cwd, 'box'), 'utf8') === input).toBe(true);
});

test('fix --write keeps mail that is delivered meanwhile', async () => {
  const cwd = folderWith({ box: archive(10_000, 'To : b@example.org\n') });
  const child = spawn(process.execPath, [COMMAND, 'fix', '--write', 'box'], { cwd, stdio: 'ignore' });
  while (fs.readdirSync(cwd).length < 2) await setTimeout(5);
  fs.appendFileSync(join(cwd, 'box'), entry(mail('Late')));
  await once(child, 'exit');
  expect(subjects(cwd, 'box').slice(9999)).toEqual(['4999', 'Late']);
});

test('a write that fails names the output, and leaves nothing', () => {
  const cwd = folderWith({ box: archive(400) });
  const { status, stderr } = shell(cwd, "trap '' XFSZ; ulimit -f 8; imf convert box --to mbox -o out.mbox");
  expect([status, stderr]).toEqual([2, 'imf: out.mbox: the file would be too large\n']);
  expect(fs.readdirSync(cwd)).toEqual(['box']);
});

test('a reader that leaves stops neither extract nor the verdict of lint', () => {
  const cwd = folderWith({ box: archive(6000, withFile) + entry('To: a b c\n\n') });
  shell(cwd, 'imf extract box -o out | head -1');
  expect(fs.readdirSync(join(cwd, 'out'))).toHaveLength(6000);
  expect(shell(cwd, 'set -o pipefail; imf lint box --format json | head -1').status).toBe(1);
});

describe('a Maildir', () => {
  const store = () => ({
    'M/cur/1700000001.a,S=1:2,FS': mail('Inbox'),
    'M/cur/1700000002.b:2,ST': mail('Deleted'),
    'M/new/1700000003.c': mail('New'),
    'M/tmp/1700000004.d': mail('Arriving'),
    'M/.Sent/cur/1700000005.e:2,S': mail('Sent'),
    'M/.Entw&APw-rfe.Alt/cur/1700000006.f:2,D': mail('Draft'),
    'M/.notmuch/xapian/flintlock': 'Not: mail\n',
    'M/sieve/main.sieve': 'require: x\n',
  });
  const shapes = (folder) =>
    filesIn(folder)
      .filter((name) => name.includes('cur/'))
      .map((name) => name.replace(/cur\/.*:2,/, ''))
      .sort();
  const SHAPES = ['', '.Entw&APw-rfe.Alt/D', '.Sent/S', 'FS', 'ST'];

  test('gives its mail alone, and a plain folder all its files', () => {
    const cwd = folderWith({ ...store(), 'P/new/a.eml': mail('a'), 'P/tmp/b.eml': mail('b'), 'P/c.eml': mail('c') });
    expect(subjects(cwd, 'M').sort()).toEqual(['Deleted', 'Draft', 'Inbox', 'New', 'Sent']);
    expect(subjects(cwd, 'P').sort()).toEqual(['a', 'b', 'c']);
  });

  test('keeps folders, flags, arrival and privacy, also through an mbox with --add-fields', () => {
    const cwd = folderWith(store());
    fs.chmodSync(join(cwd, 'M'), 0o700);
    fs.utimesSync(join(cwd, 'M/.Sent/cur/1700000005.e:2,S'), ARRIVAL / 1000, ARRIVAL / 1000);
    imf(['convert', 'M', '--to', 'maildir', '-o', 'A'], { cwd });
    imf(['convert', 'M', '--to', 'mbox', '-o', 'box', '--add-fields'], { cwd });
    imf(['convert', 'box', '--to', 'maildir', '-o', 'B'], { cwd });
    for (const copy of ['A', 'B']) {
      expect(shapes(join(cwd, copy))).toEqual(SHAPES);
      const sent = join(cwd, copy, '.Sent/cur');
      const { mtimeMs, mode } = fs.statSync(join(sent, fs.readdirSync(sent)[0]));
      expect([mtimeMs, mode & 0o777, fs.statSync(join(cwd, copy)).mode & 0o777]).toEqual([ARRIVAL, 0o600, 0o700]);
    }
  });

  test('says what an mbox does not keep', () => {
    const { out, err } = imf(['convert', 'M', '--to', 'mbox'], { cwd: folderWith(store()) });
    expect(out).not.toContain('Deleted');
    for (const words of ['1 deleted message', 'flags of 3', 'folder of 2']) expect(err).toContain(words);
  });

  test('fix --write keeps the time, mends the size and spares what is read-only', () => {
    const broken = mail('x', 'To : b@example.org\n');
    const cwd = folderWith({ 'M/cur/1700000001.a,S=9,W=9:2,S': broken, 'M/new/1700000002.b': broken });
    fs.utimesSync(join(cwd, 'M/cur/1700000001.a,S=9,W=9:2,S'), 1000, 1000);
    fs.chmodSync(join(cwd, 'M/new/1700000002.b'), 0o444);
    const { status, err } = imf(['fix', '--write', 'M'], { cwd });
    const size = broken.length - 1;
    expect(fs.statSync(join(cwd, `M/cur/1700000001.a,S=${size},W=${size + 6}:2,S`)).mtimeMs).toBe(1_000_000);
    expect(fs.readFileSync(join(cwd, 'M/new/1700000002.b'), 'utf8')).toBe(broken);
    expect([status, err.includes('is read-only')]).toEqual([2, true]);
  });

  test('is made of the folders of Thunderbird, Apple Mail and Takeout', () => {
    const apple = mail('Apple');
    const list = '<?xml version="1.0"?><plist><dict><key>flags</key><integer>21</integer></dict></plist>';
    const cwd = folderWith({
      'S/Inbox': entry(mail('a', 'X-Mozilla-Status: 0009\n')),
      'S/Work': '',
      'S/Work.sbd/v1.2': entry(mail('b', 'X-Mozilla-Status: 0003\n')),
      'S/Home.mbox/1A-2B/Data/Messages/1.emlx': `${apple.length}\n${apple}${list}`,
      'S/Home.mbox/1A-2B/Data/Attachments/1/2/a.eml': mail('Attached'),
      'S/All.mbox':
        entry(mail('c', 'X-Gmail-Labels: Sent,Starred\n')) + entry(mail('d', 'X-Gmail-Labels: Unread,../x\n')),
    });
    expect(imf(['convert', 'S', '--to', 'maildir', '-o', 'M'], { cwd }).status).toBe(0);
    expect(shapes(join(cwd, 'M'))).toEqual(['.&ICQgJA-.x/', '.Home/FRS', '.Sent/FS', '.Work.v1&ICQ-2/RS', 'ST']);
  });
});

test('an attachment that Apple Mail lacks is reported, and no empty file is saved', () => {
  const message = mail('x', `${withFile}X-Apple-Content-Length: 12\n`).replace('Text\n', '');
  const cwd = folderWith({ 'Messages/7.partial.emlx': `${message.length}\n${message}` });
  expect(imf(['extract', 'Messages', '-o', 'out'], { cwd }).err).toContain('a.pdf is missing');
  expect(fs.existsSync(join(cwd, 'out'))).toBe(false);
});

test('fix sums up an archive, with its signatures last', () => {
  const signed = archive(50, 'DKIM-Signature: v=1; h=to; b=x\nTo : b@example.org\n');
  const lines = imf(['fix'], { input: signed }).err.trim().split('\n');
  expect(lines.length).toBeLessThan(12);
  expect(lines.join()).toContain('signature of 50 messages');
});

test('a value may look like a flag', () => {
  expect(imf(['compose', '--from', 'a@x', '--subject', '-Very urgent']).out).toContain('Subject: -Very urgent');
});

test('--split-folders lays the folders out as Thunderbird does, and they read back', () => {
  const labels = ['Inbox', 'Work/2024', 'work', 'a.msf', 'Inbox'];
  const cwd = folderWith({
    box: labels.map((label, n) => entry(mail(n, `X-Gmail-Labels: Opened,${label}\n`))).join(''),
  });
  const args = ['convert', 'box', '--to', 'mbox', '--split-folders', '-o', 'out'];
  expect(imf(args, { cwd }).status).toBe(0);
  expect(filesIn(join(cwd, 'out'))).toEqual(['Inbox', 'Work', 'Work.sbd/2024', '_a.msf_', 'work (2)']);
  expect(subjects(cwd, 'out/Inbox')).toEqual(['0', '4']);
  expect(subjects(cwd, 'out')).toHaveLength(5);
  expect(imf(args, { cwd })).toMatchObject({ status: 2, err: expect.stringContaining('already exists') });
  expect(fs.readdirSync(cwd)).toEqual(['box', 'out']);
});

test('folders of .eml files that are called cur and tmp are no Maildir', () => {
  expect(subjects(folderWith({ 'P/cur/1.eml': mail('a'), 'P/tmp/2.eml': mail('b') }), 'P')).toEqual(['a', 'b']);
});
