// What a release wrote must open whole in the working tree.
import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parquetMetadata } from 'hyparquet';
import { expect, test } from 'vitest';
import { type Build, type Library, runCommand, WORKING_TREE } from '../../scripts/compatibility/builds.js';
import { folderWith, imf, jsonLines } from '../support/command.js';

const VARIANTS = ['mboxrd', 'mboxcl2'] as const;

/** Lines that an mbox must quote, or must not take for a separator. */
const AWKWARD_TEXT = 'From here on\n\nFrom \nTo: you\n\n>From there\nFrom a@x Mon Mar  4 10:00:00 2024\nSubject: no\n';

function sampleMessages({ composeMessage }: Library): Buffer[] {
  const draft = { from: 'Zoë <zoe@example.org>', to: 'bob@example.net', subject: 'Grüße' };
  const file = { filename: '季度报告.bin', content: Uint8Array.from({ length: 999 }, (_, index) => index) };
  const twin = Buffer.from(composeMessage({ ...draft, text: 'Twice\n' }).toBytes());
  return [
    ...['hello.eml', 'broken.eml'].map((name) => readFileSync(join(WORKING_TREE, 'examples', name))),
    Buffer.from(composeMessage({ ...draft, text: AWKWARD_TEXT, html: '<p>Café</p>', attachments: [file] }).toBytes()),
    Buffer.from(`From: ann@example.org\nSubject: LF\n\n${AWKWARD_TEXT}`),
    twin,
    twin,
  ];
}

/** What the command reads of each message, in a form for comparing. */
function readByCommand({ folder }: Build, ...paths: string[]): string {
  const fields = ['--fields', 'fields,text,html,attachments', '--content'];
  const { status, stdout, stderr } = runCommand(folder, ['parse', ...paths, ...fields]);
  expect(status, stderr).toBe(0);
  const lines = stdout.trim().split('\n');
  return JSON.stringify(
    lines.map((line) => {
      const { fields, text, html, attachments } = JSON.parse(line);
      return [
        fields,
        text,
        html,
        attachments.map(({ filename, content }: Record<string, string>) => filename + content),
      ];
    }),
  );
}

function convert({ folder }: Build, cwd: string, ...args: string[]): void {
  const { status, stderr } = runCommand(folder, ['convert', ...args], cwd);
  expect(status, stderr).toBe(0);
}

const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));

export function testFormatOne(release: () => Build, current: Build): void {
  test.each(['mbox', 'maildir', 'eml'])('what it converted to %s opens whole', (format) => {
    const messages = sampleMessages(release().library);
    const cwd = folderWith(Object.fromEntries(messages.map((bytes, index) => [`source/${index}.eml`, bytes])));
    convert(release(), cwd, 'source', '--to', format, '-o', 'stored');
    expect(readByCommand(current, join(cwd, 'stored'))).toBe(readByCommand(release(), join(cwd, 'source')));
  });

  test.each(VARIANTS)('the %s of its library gives the same bytes', async (variant) => {
    const messages = sampleMessages(release().library);
    const chunks: Uint8Array[] = [];
    for await (const chunk of release().library.writeMbox(messages, { variant })) chunks.push(chunk);
    const opened: Buffer[] = [];
    for await (const { message } of current.library.readMbox(chunks, { variant })) {
      opened.push(Buffer.from(message.withoutField('Content-Length').toBytes()));
    }
    expect(opened).toEqual(messages);
  });
}

/** Folders, each as the label of a message whose subject is its index. The names are those that need encoding. */
const FOLDERS = ['Work/2024', 'example.com', 'Inbox/Receipts', '~old', 'Grüße & Küsse', '日本語', 'a\\b'];

const ENTRIES = FOLDERS.map(
  (label, index) => `From a Mon Mar  4 10:00:00 2024\nX-Gmail-Labels: ${label},Starred\nSubject: ${index}\n\nHi\n\n`,
);

/** Without the labels, only the store itself can say where a message is. */
function removeLabels(paths: string[]): void {
  for (const path of paths) writeFileSync(path, readFileSync(path, 'utf8').replace(/^X-Gmail-Labels.*\n/gm, ''));
}

/** The folder of each message, in the order of their subjects. */
function foldersIn(cwd: string, path: string): string[] {
  const { status, out, err } = imf(['parse', path, '--fields', 'subject,folder'], { cwd });
  expect(status, err).toBe(0);
  return jsonLines(out)
    .sort((a, b) => a.subject - b.subject)
    .map(({ folder }) => folder);
}

export function testFormatTwo(release: () => Build, current: Build): void {
  test('its Maildir++ folders and the fields of --add-fields name the same folders and flags', () => {
    const cwd = folderWith({ 'takeout.mbox': ENTRIES.join('') });
    convert(release(), cwd, 'takeout.mbox', '--to', 'maildir', '-o', 'labelled');
    removeLabels(filesIn(join(cwd, 'labelled')).filter((path) => /cur\/./.test(path)));
    convert(release(), cwd, 'labelled', '--to', 'mbox', '--add-fields', '-o', 'fields.mbox');
    convert(current, cwd, 'fields.mbox', '--to', 'maildir', '-o', 'again');
    for (const maildir of ['labelled', 'again']) {
      convert(current, cwd, maildir, '--to', 'mbox', '--add-fields', '-o', `${maildir}.mbox`);
      const found = readFileSync(join(cwd, `${maildir}.mbox`), 'utf8')
        .split(/^From .*\n/m)
        .slice(1)
        .map((source) => current.library.parseMessage(source))
        .map((message) =>
          ['Subject', 'X-Mailbox-Folder', 'Status', 'X-Status'].map((name) =>
            message.get(name)?.text.replaceAll('"', ''),
          ),
        );
      expect(found.sort()).toEqual(FOLDERS.map((folder, index) => [`${index}`, folder.replace('/', ','), 'RO', 'F']));
    }
  });

  test('a Maildir that it left unfinished is completed with each message and each subscription once', () => {
    const cwd = folderWith({ 'takeout.mbox': ENTRIES.slice(0, 4).join('') });
    convert(release(), cwd, 'takeout.mbox', '--to', 'maildir', '-o', 'Maildir');
    writeFileSync(join(cwd, 'Maildir/.imf-unfinished'), '');
    appendFileSync(join(cwd, 'takeout.mbox'), ENTRIES.slice(4).join(''));
    convert(current, cwd, 'takeout.mbox', '--to', 'maildir', '-o', 'Maildir');
    expect(existsSync(join(cwd, 'Maildir/.imf-unfinished'))).toBe(false);
    expect(foldersIn(cwd, 'Maildir')).toEqual(FOLDERS);
    expect(readFileSync(join(cwd, 'Maildir/subscriptions'), 'utf8').trim().split('\n')).toHaveLength(FOLDERS.length);
  });

  test('each column of its Parquet files is in ours, with the same type', () => {
    const [before, after] = [release(), current].map(({ folder }) => {
      const { stdout } = runCommand(folder, ['parse', 'examples/hello.eml', '--format', 'parquet']);
      const [, ...columns] = parquetMetadata(Uint8Array.from(Buffer.from(stdout, 'latin1')).buffer).schema;
      return columns;
    });
    expect(after).toEqual(expect.arrayContaining(before));
  });
}

export function testFormatThree(release: () => Build, current: Build): void {
  test('the folders of its Maildir have their true names', () => {
    const cwd = folderWith({ 'takeout.mbox': ENTRIES.join('') });
    convert(release(), cwd, 'takeout.mbox', '--to', 'maildir', '-o', 'Maildir');
    const paths = filesIn(join(cwd, 'Maildir'));
    expect(paths.some((path) => path.endsWith('.imf-folder'))).toBe(true);
    removeLabels(paths.filter((path) => /cur\/./.test(path)));
    expect(foldersIn(cwd, 'Maildir')).toEqual(FOLDERS);
  });

  test('the mboxes of --split-folders open in their folders', () => {
    const folders = FOLDERS.filter((folder) => !folder.includes('\\'));
    const cwd = folderWith({ 'takeout.mbox': ENTRIES.slice(0, folders.length).join('') });
    convert(release(), cwd, 'takeout.mbox', '--to', 'mbox', '--split-folders', '-o', 'Mail');
    removeLabels(filesIn(join(cwd, 'Mail')).filter((path) => !path.endsWith('.sbd')));
    expect(foldersIn(cwd, 'Mail')).toEqual(folders);
  });

  test('a label that it quoted is one label', () => {
    const cwd = folderWith({
      'Maildir/dovecot-keywords': '0 Lee,Ann\n1 Work\n',
      'Maildir/cur/1.a:2,Sab': 'Subject: Labelled\n\nHi\n',
      'Maildir/new/.keep': '',
    });
    convert(release(), cwd, 'Maildir', '--to', 'mbox', '--add-fields', '-o', 'fields.mbox');
    expect(readFileSync(join(cwd, 'fields.mbox'), 'utf8')).toContain('X-Keywords: "Lee,Ann",Work');
    const [{ labels }] = jsonLines(imf(['parse', 'fields.mbox', '--fields', 'labels'], { cwd }).out);
    expect(labels).toEqual(['Lee,Ann', 'Work']);
  });

  test('the messages in its archive of pages open whole', () => {
    const messages = sampleMessages(release().library);
    const cwd = folderWith(Object.fromEntries(messages.map((bytes, index) => [`source/${index}.eml`, bytes])));
    convert(release(), cwd, 'source', '--to', 'html', '-o', 'Archive');
    const originals = filesIn(join(cwd, 'Archive')).filter((path) => path.endsWith('.eml'));
    expect(readByCommand(current, ...originals.sort())).toBe(readByCommand(release(), join(cwd, 'source')));
  });
}

export function testFormatFour(release: () => Build, current: Build): void {
  test('its database opens whole, finds what a scan finds, and takes no message twice', () => {
    const messages = sampleMessages(release().library);
    const cwd = folderWith(Object.fromEntries(messages.map((bytes, index) => [`source/${index}.eml`, bytes])));
    convert(release(), cwd, 'source', '--to', 'sqlite', '-o', 'mail.db');
    convert(current, cwd, 'source', '--to', 'sqlite', '-o', 'mail.db');
    expect(readByCommand(current, join(cwd, 'mail.db'))).toBe(readByCommand(release(), join(cwd, 'source')));
    const idsIn = ({ folder }: Build, ...args: string[]) =>
      runCommand(folder, ['list', ...args], cwd).stdout.match(/^\w+/gm);
    expect(idsIn(current, 'mail.db')).toEqual(idsIn(release(), 'source'));
    for (const query of ['cafe', 'from:zoe', 'filename:报告', 'in:inbox after:2020']) {
      expect(idsIn(current, 'mail.db', '--search', query)).toEqual(idsIn(current, 'source', '--search', query));
    }
  });
}
