import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, imf, jsonLines } from '../../../../../test/support/command.js';
import { mail, mbox } from '../../../../../test/support/mailboxes.js';
import { PACKERS } from '../../../../../test/support/packers.js';
import { seeded } from '../../../../../test/support/random.js';
import { runs } from '../../../../../test/support/runs.js';

const MORK = '// <!-- <mdb:mork:z v="1.4"/> -->\n';
const emlx = (text) => `${text.length}\n${text}<?xml version="1.0"?><plist></plist>\n`;
const UUID = 'AAAAAAAA-2222-3333-4444-555555555555';

/** Each row is a path with the form and folder of its mail, or a path with content that is not to be read. */
const LAYOUTS = {
  Maildir: [
    ['cur/1700000001.a:2,S', String, ''],
    ['new/2.b', String, ''],
    ['3.c:2,S', String, ''],
    ['sent', mbox, 'sent'],
    ['.Sent/cur/msg1', String, 'Sent'],
    ['.Work.2024/new/msg2', String, 'Work/2024'],
    ['.Lists/cur/1700000004.d:2,', mbox, 'Lists'],
    ['.a&ICQ-b/cur/1700000005.e:2,', String, 'a.b'],
    ['.a&ICQ-b/.imf-folder', '["a.b"]'],
    ['tmp/1700000006.f', mail('Arriving')],
    ['dovecot-uidlist', '3 V1 N2\n'],
    ['subscriptions', 'Sent\n'],
    ['.notmuch/xapian/flintlock', ''],
    ['sieve/main.sieve', 'require: x\n'],
    ['settings.yaml', 'from: a\nto: b\n'],
  ],
  KMail: [
    ['inbox/cur/1.a:2,S', String, 'inbox'],
    ['.inbox.directory/Work/cur/2.a:2,S', String, 'inbox/Work'],
    ['.inbox.directory/.Work.directory/Tax/new/3.a', String, 'inbox/Work/Tax'],
    ['.inbox.directory/Old', mbox, 'inbox/Old'],
    ['.inbox.index', '# KMail-Index V1506\n\0\0'],
  ],
  Home: [
    ['.thunderbird/profiles.ini', '[General]\n'],
    ['.thunderbird/p/prefs.js', 'user_pref("a", 1);\n'],
    ['.thunderbird/p/abook.sqlite', 'SQLite format 3\0\x10\0\x01\x01'],
    ['.thunderbird/p/cache2/entries/0A', mail('Cached')],
    ['.thunderbird/p/Mail/Local Folders/Inbox', mbox, '.thunderbird/p/Mail/Local Folders/Inbox'],
    ['.thunderbird/p/Mail/Local Folders/Inbox.msf', MORK],
    ['.thunderbird/p/Mail/Local Folders/Inbox.mozmsgs/1.wdseml', mail('Indexed')],
    ['.thunderbird/p/Mail/Local Folders/Trash', ''],
    ['.config/a/settings', 'Subject: colour\n'],
    ['.git/rebase-apply/0001', mbox(mail('Patch'))],
    ['.sent', mbox, '.sent'],
    ['.hidden.eml', mail('Hidden')],
  ],
  Thunderbird: [
    ['Inbox/cur/1.eml', String, 'Inbox'],
    ['Inbox.msf', MORK],
    ['Work.sbd/Tax/cur/2.eml', mbox, 'Work/Tax'],
    ['Work.sbd/subscriptions', mbox, 'Work/subscriptions'],
    ['Work', ''],
  ],
  Apple: [
    [`INBOX.mbox/${UUID}/Data/Messages/1.emlx`, emlx, 'INBOX'],
    [`INBOX.mbox/Old.mbox/${UUID}/Data/1/Messages/2.emlx`, emlx, 'INBOX/Old'],
    [`INBOX.mbox/${UUID}/Data/Attachments/1/2/a.eml`, mail('Attached')],
    ['INBOX.mbox/Info.plist', '<?xml version="1.0"?>'],
    ['Export.mbox/mbox', mbox, 'Export'],
    ['Export.mbox/table_of_contents', '\0\x01\x02'],
  ],
  Takeout: [
    ['Mail/All.mbox', mbox, 'Mail/All'],
    ['Drive/a.pdf', '%PDF-'],
    ['archive_browser.html', '<html>'],
  ],
  Files: [
    ['cur/000001.eml', String, 'cur'],
    ['tmp/000002.eml', String, 'tmp'],
    ['headless', (text) => `${text}\n${mbox(text)}`, 'headless'],
    ['notes.pdf', '%PDF-'],
    ['Thumbs.db', '\xd0\xcf\x11\xe0'],
  ],
};

/** A tree of some of those layouts, each with the rows that make it what it is and some of the others. */
function generateTree(random) {
  const files = {};
  const expected = [];
  for (let count = 2 + random.below(4); count > 0; count--) {
    const layout = random.pick(Object.keys(LAYOUTS));
    const above = [`Backup ${count}`, ...random.pick([[], ['Größe'], ['a b', '2024']]), layout].join('/');
    for (const [index, [path, content, folder]] of LAYOUTS[layout].entries()) {
      if (index > 1 && !path.startsWith('.a&') && random() < 0.25) continue;
      const subject = `m${Object.keys(files).length}`;
      files[`${above}/${path}`] = folder === undefined ? content : content(mail(subject));
      if (folder !== undefined) expected.push(`${subject} in ${[above, folder].filter(Boolean).join('/')}`);
    }
  }
  // An archive may have its members in any order.
  const shuffled = Object.entries(files).map((entry) => ({ entry, key: random() }));
  return { files: Object.fromEntries(shuffled.sort((a, b) => a.key - b.key).map(({ entry }) => entry)), expected };
}

function account(cwd, input, ...flags) {
  const { status, out, err } = imf(['parse', input, '--fields', 'subject,folder', '--verbose', ...flags], { cwd });
  const rows = out ? jsonLines(out) : [];
  const inside = (path) => path.slice(input.length + 1);
  return {
    status,
    messages: [...new Set(rows.map(({ subject, folder }) => `${subject} in ${folder}`))].sort(),
    read: [...new Set(rows.map(({ source }) => inside(source)))],
    named: Array.from(err.matchAll(/^imf: skipped (\D.*): [^:]*$/gm), ([, path]) => inside(path)),
    counted: Number(/imf: skipped (\d+) files? \(.*\)\n$/.exec(err)?.[1] ?? 0),
  };
}

test.each(Array.from({ length: runs({ quick: 5, full: 60 }) }, (_, seed) => seed))(
  'in generated tree %i, each file is read or counted, and its archives give the same mail',
  async (seed) => {
    const { files, expected } = generateTree(seeded(seed));
    const inputs = Object.fromEntries(Object.entries(files).map(([path, content]) => [`in/${path}`, content]));
    for (const [name, pack] of Object.entries(PACKERS)) inputs[name] = await pack(files);
    const cwd = folderWith(inputs);
    const hasStray = Object.keys(files).some((path) => path.endsWith('notes.pdf'));
    for (const [input, ...flags] of [['in'], ['in', '--jobs', '2'], ...Object.keys(PACKERS).map((name) => [name])]) {
      const { status, messages, read, named, counted } = account(cwd, input, ...flags);
      expect(messages, input).toEqual(expected.sort());
      expect([...read, ...named].sort(), input).toEqual(Object.keys(files).sort());
      expect([counted, status], input).toEqual([named.length, hasStray ? 2 : 0]);
    }
  },
);

describe('the files that are skipped', () => {
  const files = {
    'M/cur/1.a:2,': mail('a'),
    'M/tmp/2.b': mail('b'),
    'M/dovecot.index': '\0\0',
    'M/maildirsize': '0S\n',
  };

  test('are counted by their reasons, in the last line', () => {
    expect(imf(['convert', 'M', '--to', 'eml', '-o', 'out'], { cwd: folderWith(files) })).toMatchObject({
      status: 0,
      err: expect.stringMatching(
        /\nimf: skipped 3 files \(2 with a program's index or settings, 1 still being written\); --verbose names them\n$/,
      ),
    });
  });

  test('are counted once by the shards together', () => {
    const cwd = folderWith(files);
    const counts = ['1/3', '2/3', '3/3'].map((shard) => account(cwd, 'M', '--shard', shard).counted);
    expect(counts.reduce((sum, count) => sum + count)).toBe(3);
  });

  test('include a link to a folder that is read anyway, and one that leads away from a hidden folder', () => {
    const cwd = folderWith({
      'in/b/1.eml': mail('a'),
      'in/.wine/x': '',
      'away/2.eml': mail('b'),
      'other/3.eml': mail('c'),
    });
    for (const [target, path] of [
      ['b', 'in/a'],
      ['../../away', 'in/.wine/z'],
      ['../other', 'in/c'],
      ['.', 'other/loop'],
    ])
      symlinkSync(target, join(cwd, path));
    expect(account(cwd, 'in')).toMatchObject({
      status: 0,
      messages: ['a in b', 'c in c'],
      named: ['.wine/x', '.wine/z', 'a', 'c/loop'],
    });
  });
});

test('a Thunderbird profile gives status 0, and its extensions are not opened', async () => {
  const cwd = folderWith({
    'p/prefs.js': '// Mozilla User Preferences\n',
    'p/extensions/a.xpi': PACKERS['a.zip']({ 'manifest.json': '{"a":1}', 'b.js': '' }),
    'p/pkcs11.txt': 'library=\nname=NSS: Internal\n',
    'p/datareporting/a.jsonlz4': 'mozLz40\0\x01\x02',
    'p/parent.lock': '',
    'p/ImapMail/imap.example.org.msf': MORK,
    'p/ImapMail/imap.example.org/INBOX': mbox(mail('a')),
  });
  symlinkSync('127.0.0.1:+1234', join(cwd, 'p/lock'));
  expect(account(cwd, 'p')).toMatchObject({
    status: 0,
    counted: 7,
    messages: ['a in ImapMail/imap.example.org/INBOX'],
  });
});

test('a damaged mbox does not pass for a settings file', () => {
  const cwd = folderWith({
    'p/prefs.js': '',
    'p/Mail/Local Folders/Broken': `\0\0\0\n${mbox(mail('a'))}`,
    'M/cur/1.a:2,': mail('b'),
    'M/sent': `left over\n${mbox(mail('c'), mail('d'))}`,
  });
  expect(imf(['list', 'p'], { cwd })).toMatchObject({ status: 2, err: expect.stringContaining('Broken: is binary') });
  expect(account(cwd, 'M').messages).toEqual(expect.arrayContaining(['c in sent', 'd in sent']));
});
