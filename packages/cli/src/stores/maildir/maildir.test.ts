import { chmodSync, readdirSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, imf } from '../../../../../test/support/command.js';
import { filesIn, mail, mbox, subjectsIn } from '../../../../../test/support/mailboxes.js';

const ARRIVAL = Date.UTC(2024, 2, 5, 8);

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
    expect(subjectsIn(cwd, 'M').sort()).toEqual(['Deleted', 'Draft', 'Inbox', 'New', 'Sent']);
    expect(subjectsIn(cwd, 'P').sort()).toEqual(['a', 'b', 'c']);
  });

  test('keeps folders, flags, arrival and privacy, also through an mbox with --add-fields', () => {
    const cwd = folderWith(store());
    chmodSync(join(cwd, 'M'), 0o700);
    utimesSync(join(cwd, 'M/.Sent/cur/1700000005.e:2,S'), ARRIVAL / 1000, ARRIVAL / 1000);
    imf(['convert', 'M', '--to', 'maildir', '-o', 'A'], { cwd });
    imf(['convert', 'M', '--to', 'mbox', '-o', 'box', '--add-fields'], { cwd });
    imf(['convert', 'box', '--to', 'maildir', '-o', 'B'], { cwd });
    for (const copy of ['A', 'B']) {
      expect(shapes(join(cwd, copy))).toEqual(SHAPES);
      const sent = join(cwd, copy, '.Sent/cur');
      const { mtimeMs, mode } = statSync(join(sent, readdirSync(sent)[0]));
      expect([mtimeMs, mode & 0o777, statSync(join(cwd, copy)).mode & 0o777]).toEqual([ARRIVAL, 0o600, 0o700]);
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
    utimesSync(join(cwd, 'M/cur/1700000001.a,S=9,W=9:2,S'), 1000, 1000);
    chmodSync(join(cwd, 'M/new/1700000002.b'), 0o444);
    const { status, err } = imf(['fix', '--write', 'M'], { cwd });
    const size = broken.length - 1;
    expect(statSync(join(cwd, `M/cur/1700000001.a,S=${size},W=${size + 7}:2,S`)).mtimeMs).toBe(1_000_000);
    expect(readFileSync(join(cwd, 'M/new/1700000002.b'), 'utf8')).toBe(broken);
    expect([status, err.includes('is read-only')]).toEqual([2, true]);
  });

  test('is made of the folders of Thunderbird, Apple Mail and Takeout', () => {
    const apple = mail('Apple');
    const list = '<?xml version="1.0"?><plist><dict><key>flags</key><integer>21</integer></dict></plist>';
    const cwd = folderWith({
      'S/Inbox': mbox(mail('a', 'X-Mozilla-Status: 0009\n')),
      'S/Work': '',
      'S/Work.sbd/v1.2': mbox(mail('b', 'X-Mozilla-Status: 0003\n')),
      'S/Home.mbox/1A-2B/Data/Messages/1.emlx': `${apple.length}\n${apple}${list}`,
      'S/Home.mbox/1A-2B/Data/Attachments/1/2/a.eml': mail('Attached'),
      'S/All.mbox':
        mbox(mail('c', 'X-Gmail-Labels: Sent,Starred\n')) + mbox(mail('d', 'X-Gmail-Labels: Unread,../x\n')),
    });
    expect(imf(['convert', 'S', '--to', 'maildir', '-o', 'M'], { cwd }).status).toBe(0);
    expect(shapes(join(cwd, 'M'))).toEqual(['.&ICQgJA-.x/', '.Home/FRS', '.Sent/FS', '.Work.v1&ICQ-2/RS', 'ST']);
  });
});

test('folders of .eml files that are called cur and tmp are no Maildir', () => {
  expect(subjectsIn(folderWith({ 'P/cur/1.eml': mail('a'), 'P/tmp/2.eml': mail('b') }), 'P')).toEqual(['a', 'b']);
});
