import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { COMMAND, folderWith, imf } from '../../../../../test/support/command.js';
import { recordsOf, sql, toDatabase } from '../../../../../test/support/database.js';
import { interrupt } from '../../../../../test/support/interrupt.js';
import { AS_PDF, archive, filesIn, mail, mbox } from '../../../../../test/support/mailboxes.js';

const subjects = (cwd, ...args) => recordsOf(cwd, 'mail.db', 'subject', ...args).map(({ subject }) => subject);

function databaseOf(...messages) {
  const cwd = folderWith({ 'in.mbox': mbox(...messages) });
  toDatabase(cwd, 'in.mbox');
  return { cwd, path: join(cwd, 'mail.db') };
}

describe('nothing is lost', () => {
  const FILES = {
    'in/Maildir/cur/1:2,FSa': mail('seen'),
    'in/Maildir/dovecot-keywords': '0 Urgent\n',
    'in/Maildir/.Work.2024/cur/2:2,T': Buffer.from('Subject: \xe9\0\r\n\r\nFrom here\r\n\xff', 'latin1'),
    'in/takeout.mbox': mbox(
      mail('labels', 'X-Gmail-Labels: Archived,Starred,Trips/Rome\n'),
      mail('twin'),
      mail('twin'),
    ),
  };

  test('each message keeps its id, folder, labels and flags', () => {
    const cwd = folderWith(FILES);
    toDatabase(cwd, 'in');
    const fields = 'id,folder,labels,flags';
    expect(recordsOf(cwd, 'mail.db', fields)).toEqual(recordsOf(cwd, 'in', fields));
    expect(recordsOf(cwd, 'mail.db', 'folder,labels,flags', '--search', 'label:urgent')).toEqual([
      { folder: 'Maildir', labels: ['Urgent'], flags: ['flagged', 'seen'] },
    ]);
  });

  test.each(['mbox --split-folders --add-fields', 'eml --include-deleted', 'maildir'])(
    '--to %s gives what the source gives',
    (target) => {
      const cwd = folderWith(FILES);
      for (const name of Object.keys(FILES)) utimesSync(join(cwd, name), 1_600_000_000, 1_600_000_000);
      toDatabase(cwd, 'in');
      const converted = (input) => {
        const folder = join(cwd, `${input}.out`);
        expect(imf(['convert', input, '--to', ...target.split(' '), '-o', folder], { cwd }).status).toBe(0);
        const timeOf = (name) => (/(\.eml|:2,\w*)$/.test(name) ? statSync(join(folder, name)).mtimeMs : 0);
        const files = filesIn(folder).map((name) => [
          name.replace(/\d+\.Q.*imf/, ''),
          readFileSync(join(folder, name), 'latin1'),
          timeOf(name),
        ]);
        return files.sort();
      };
      expect(converted('mail.db')).toEqual(converted('in'));
    },
  );

  test.each(['show', 'stats', 'thread', 'trace', 'bounces', 'lint --summary', 'extract -o out', 'fix --diff'])(
    '%s reads it',
    (command) => {
      const { cwd } = databaseOf(mail('one', AS_PDF), mail('two'));
      const run = (input) => imf([...command.replace('out', `${input}.out`).split(' '), input], { cwd });
      const withoutPlaces = ({ status, out }) => [status, out.replace(/(in\.mbox|mail\.db)( at \w+ \d+)?/g, '')];
      expect(withoutPlaces(run('mail.db'))).toEqual(withoutPlaces(run('in.mbox')));
    },
  );

  test('fix copies the messages that a search leaves out', () => {
    const { cwd } = databaseOf(mail('one'), mail('two'));
    expect(imf(['fix', 'mail.db', '--search', 'two'], { cwd }).out.match(/^Subject: .*/gm)).toHaveLength(2);
  });

  test('a message that could not be indexed is still searched', () => {
    const cwd = folderWith({ 'a.eml': 'Subject: deep\nContent-Type: text/html\n\n<b>a</b><b>b</b> <b>needle</b>' });
    toDatabase(cwd, 'a.eml', '--max-html-nodes', '2');
    expect(subjects(cwd, '--search', 'needle')).toEqual(['deep']);
  });
});

describe('it grows', () => {
  test('by what it lacks, and keeps the copies that one input has', () => {
    const { cwd } = databaseOf(mail('a'), mail('twin'), mail('twin'));
    writeFileSync(join(cwd, 'next.mbox'), mbox(mail('twin'), mail('b'), mail('twin'), mail('a'), mail('twin')));
    expect(toDatabase(cwd, 'next.mbox')).toBe('imf: mail.db: already had 3 messages\nimf: wrote 2 messages\n');
    expect(subjects(cwd)).toEqual(['a', 'twin', 'twin', 'b', 'twin']);
    expect(subjects(cwd, '--search', 'subject:b')).toEqual(['b']);
  });

  test('a message whose Gmail labels have changed is in it once, and the user is told', () => {
    const { cwd } = databaseOf(mail('a', 'X-Gmail-Labels: Inbox,Unread\n'));
    writeFileSync(join(cwd, 'next.mbox'), mbox(mail('a', 'X-Gmail-Labels: Archived,Opened\n')));
    expect(toDatabase(cwd, 'next.mbox')).toContain('kept its own labels and flags for 1 message');
    expect(recordsOf(cwd, 'mail.db', 'labels')).toEqual([{ labels: ['Inbox', 'Unread'] }]);
  });

  test.each(['maildir', 'mbox --add-fields'])('what it exported as %s is not added again', (target) => {
    const cwd = folderWith({
      'in/A/Inbox/cur/1:2,S': mail('a'),
      'in/A/Trash/cur/2:2,': mail('b'),
      'in/Work/3.eml': mail('c').trim(),
    });
    toDatabase(cwd, 'in');
    imf(['convert', 'mail.db', '--to', ...target.split(' '), '-o', 'out'], { cwd });
    expect(toDatabase(cwd, 'out')).toContain('already had 3 messages');
  });

  test.each([
    ['new', 'new.db'],
    ['existing', 'mail.db'],
  ])('a %s database says that it is not finished before anything is stored', async (_, name) => {
    const { cwd } = databaseOf(mail('a'));
    const warning = () => imf(['list', name], { cwd }).err;
    await interrupt(cwd, ['convert', '--to', 'sqlite', '-o', name], archive(20), 'SIGKILL', () =>
      warning().includes('not finished'),
    );
    expect(warning()).toContain('has not finished');
  });

  test('it stays unfinished when another input is added, until the first one is done', async () => {
    const { cwd } = databaseOf(mail('a'));
    const warning = () => imf(['list', 'mail.db'], { cwd }).err;
    const args = ['convert', '--to', 'sqlite', '-o', 'mail.db'];
    await interrupt(cwd, args, archive(20), 'SIGKILL', () => warning().includes('not finished'));
    toDatabase(cwd, 'in.mbox');
    expect(warning()).toContain('the conversion of stdin has not finished');
    imf(args, { cwd, input: archive(20) });
    expect(warning()).toBe('');
  });

  test('a damaged copy is reported, and can be replaced as stderr says', () => {
    const { cwd, path } = databaseOf(mail('one'), mail('two'));
    sql(path, 'UPDATE contents SET bytes = zeroblob(length(bytes)) WHERE number = 1');
    const { status, err } = imf(['convert', 'in.mbox', '--to', 'sqlite', '-o', 'mail.db'], { cwd });
    expect([status, err]).toEqual([
      1,
      expect.stringContaining('mail.db at item 1: its copy of this message is damaged'),
    ]);
    sql(path, /run "(.*)" in sqlite3/.exec(err)[1]);
    toDatabase(cwd, 'in.mbox');
    expect(subjects(cwd)).toEqual(['two', 'one']);
  });

  test('a copy in another folder is added', () => {
    const cwd = folderWith({ 'a/Work/1.eml': mail('a'), 'b/Home/1.eml': mail('a') });
    for (const input of ['a', 'b']) toDatabase(cwd, input);
    expect(recordsOf(cwd, 'mail.db', 'folder')).toEqual([{ folder: 'Work' }, { folder: 'Home' }]);
  });

  test('a database inside the input is not read into itself', () => {
    const cwd = folderWith({ '1.eml': mail('a') });
    toDatabase(cwd, '.');
    expect(toDatabase(cwd, '.')).toContain('1 being written by this command');
    expect(subjects(cwd)).toEqual(['a']);
  });
});

describe("it is the user's", () => {
  test('it is no more readable than any of its sources', () => {
    const cwd = folderWith({ 'open.eml': mail('a'), 'private.eml': mail('b') });
    chmodSync(join(cwd, 'private.eml'), 0o600);
    toDatabase(cwd, 'open.eml');
    toDatabase(cwd, 'private.eml');
    expect(statSync(join(cwd, 'mail.db')).mode & 0o777).toBe(0o600);
  });

  test.each([
    ['a file in it', 'home/mail/a.eml', 'mail.db', 0o600],
    ['a folder in it', 'home/mail', 'mail.db', 0o600],
    ['a link into it', 'link.eml', 'mail.db', 0o600],
    ['a file in it, added to a readable database', 'home/mail/a.eml', 'old.db', 0o600],
    ['a database that stays in it', 'home/mail/a.eml', 'home/old.db', 0o644],
  ])('a private folder above the input counts: %s', (_, input, output, mode) => {
    const cwd = folderWith({ 'home/mail/a.eml': mail('a'), 'open.eml': mail('b') });
    symlinkSync('home/mail/a.eml', join(cwd, 'link.eml'));
    toDatabase(cwd, 'open.eml');
    renameSync(join(cwd, 'mail.db'), join(cwd, 'old.db'));
    cpSync(join(cwd, 'old.db'), join(cwd, 'home/old.db'));
    for (const file of ['old.db', 'home/old.db', 'home/mail/a.eml']) chmodSync(join(cwd, file), 0o644);
    chmodSync(join(cwd, 'home'), 0o700);
    expect(imf(['convert', input, '--to', 'sqlite', '-o', output], { cwd }).status).toBe(0);
    expect(statSync(join(cwd, output)).mode & 0o777).toBe(mode);
  });

  test('a row that was deleted is gone from lists and searches, with its bytes', () => {
    const { cwd, path } = databaseOf(mail('a'), mail('b'));
    sql(path, "DELETE FROM messages WHERE subject = 'b'");
    expect([subjects(cwd, '--search', 'body'), sql(path, 'SELECT count(*) FROM contents')]).toEqual([['a'], [[1]]]);
  });

  test('a search reads only the candidates, and a changed byte is noticed', () => {
    const { cwd, path } = databaseOf(mail('one'), mail('two'));
    sql(path, "UPDATE contents SET bytes = CAST(replace(bytes, 'Body', 'Bodx') AS BLOB) WHERE number = 1");
    expect(subjects(cwd, '--search', 'two')).toEqual(['two']);
    const { status, out, err } = imf(['list', 'mail.db'], { cwd });
    expect([status, out]).toEqual([1, expect.stringContaining('two')]);
    expect(err).toContain('mail.db at item 1: is a damaged database');
  });

  test('an index of another version is not used, and can be rebuilt as stderr says', () => {
    const { cwd, path } = databaseOf(mail('one'));
    sql(path, "UPDATE messages SET indexed = '0'; INSERT INTO words (words) VALUES ('delete-all')");
    const { out, err } = imf(['list', 'mail.db', '--search', 'one'], { cwd });
    expect(out).toContain('one');
    imf(/run: imf (.*)/.exec(err)[1].split(' '), { cwd });
    expect(imf(['list', 'NEW.db', '--search', 'one'], { cwd })).toMatchObject({ out, err: '' });
  });

  test('a search with another charset finds what a scan finds', () => {
    const cwd = folderWith({ 'a.eml': Buffer.from('Subject: s\n\n\xcd\xc9\xd2', 'latin1') });
    toDatabase(cwd, 'a.eml', '--charset', 'latin1');
    expect(subjects(cwd, '--search', 'мир', '--charset', 'koi8-r')).toEqual(['s']);
  });

  test.each([
    [
      "another program's database",
      "is another program's SQLite database",
      (path) => sql(path, 'PRAGMA application_id = 0'),
    ],
    ['a later format', 'from a later version of imf', (path) => sql(path, 'PRAGMA user_version = 2')],
    ['a database that is cut off', 'is a damaged database', (path) => truncateSync(path, 5000)],
    ['a database that lacks a table', 'is a damaged database', (path) => sql(path, 'DROP TABLE messages')],
  ])('%s is refused and left unchanged', (_, problem, spoil) => {
    const { cwd, path } = databaseOf(mail('one'));
    spoil(path);
    const before = readFileSync(path);
    for (const args of ['list mail.db', 'convert in.mbox --to sqlite -o mail.db']) {
      expect(imf(args.split(' '), { cwd })).toMatchObject({ status: 2, err: expect.stringContaining(problem) });
    }
    expect([readFileSync(path).equals(before), readdirSync(cwd)]).toEqual([true, ['in.mbox', 'mail.db']]);
  });

  test.each(['words', 'contents'])('nothing is added to a database that lacks the table %s', (table) => {
    const { cwd, path } = databaseOf(mail('one'));
    sql(path, `DROP TABLE ${table}`);
    const before = readFileSync(path);
    const { status } = imf(['convert', '--to', 'sqlite', '-o', 'mail.db'], { cwd, input: mail('two') });
    expect([status, readFileSync(path).equals(before)]).toEqual([2, true]);
  });

  test('lint says which of its messages has a problem', () => {
    const { cwd } = databaseOf(mail('one'), mail('two', 'To: a@x.example; b@x.example\n'));
    expect(imf(['lint', 'mail.db'], { cwd }).out).toMatch(/^mail\.db \(item 2\):\d+:\d+: error semicolon-separator/m);
  });

  test('a file that is no database is not written to', () => {
    const cwd = folderWith({ 'a.eml': mail('a'), 'mail.db': 'notes' });
    const { status, err } = imf(['convert', 'a.eml', '--to', 'sqlite', '-o', 'mail.db'], { cwd });
    expect([status, err, readFileSync(join(cwd, 'mail.db'), 'utf8')]).toEqual([
      2,
      'imf: mail.db: is not an SQLite database\n',
      'notes',
    ]);
  });

  test('one that is gzipped or piped in is refused with the reason', () => {
    const { cwd, path } = databaseOf(mail('one'));
    writeFileSync(`${path}.gz`, gzipSync(readFileSync(path)));
    for (const result of [imf(['list', 'mail.db.gz'], { cwd }), imf(['list'], { input: readFileSync(path) })]) {
      expect(result).toMatchObject({ status: 2, err: expect.stringContaining('must be a file of its own') });
    }
  });
});

test('without the library, only this format fails', () => {
  const { cwd } = databaseOf(mail('one'));
  cpSync(dirname(COMMAND), join(cwd, 'imf'), { recursive: true });
  const run = (args) =>
    spawnSync(process.execPath, ['imf/imf.cjs', ...args.split(' ')], { cwd, env: {}, encoding: 'utf8' });
  expect(run('list in.mbox').status).toBe(0);
  for (const args of ['list mail.db', 'convert in.mbox --to sqlite -o new.db']) {
    expect(run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('needs the package libsql') });
  }
});

test('punctuation splits the words of the index', () => {
  const { path } = databaseOf(mail('INV-2023'), mail('INV-2024'));
  expect(sql(path, "SELECT rowid FROM words WHERE words MATCH 'inv AND 2024'")).toEqual([[2]]);
});
