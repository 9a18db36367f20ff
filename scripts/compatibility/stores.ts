// What a release wrote must open whole in the working tree.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Build, type Library, runCommand, WORKING_TREE } from './builds.js';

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
function readByCommand({ folder }: Build, path: string): string {
  const fields = ['--fields', 'fields,text,html,attachments', '--content'];
  const { status, stdout, stderr } = runCommand(folder, ['parse', path, ...fields]);
  if (status !== 0) return `exit status ${status}: ${stderr}`;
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

function checkCommandStores(release: Build, current: Build, messages: Buffer[]): string[] {
  const scratch = mkdtempSync(join(tmpdir(), 'imf-stores-'));
  try {
    const source = join(scratch, 'source');
    mkdirSync(source);
    for (const [index, bytes] of messages.entries()) writeFileSync(join(source, `${index}.eml`), bytes);
    const expected = readByCommand(release, source);
    return ['mbox', 'maildir', 'eml'].flatMap((format) => {
      runCommand(release.folder, ['convert', source, '--to', format, '-o', join(scratch, format)]);
      if (!readdirSync(scratch).includes(format)) return `The release wrote no ${format}`;
      return readByCommand(current, join(scratch, format)) === expected ? [] : `Its ${format} does not open whole`;
    });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

async function checkLibraryStores(release: Build, current: Build, messages: Buffer[]): Promise<string[]> {
  const problems: string[] = [];
  for (const variant of VARIANTS) {
    const chunks: Uint8Array[] = [];
    for await (const chunk of release.library.writeMbox(messages, { variant })) chunks.push(chunk);
    const opened: string[] = [];
    for await (const { message } of current.library.readMbox(chunks, { variant })) {
      opened.push(Buffer.from(message.withoutField('Content-Length').toBytes()).toString('latin1'));
    }
    const isWhole = opened.join('\0') === messages.map((bytes) => bytes.toString('latin1')).join('\0');
    if (!isWhole) problems.push(`Its ${variant} does not give the same bytes`);
  }
  return problems;
}

/** Folders, each as the label of a message whose subject is its index. The names are those that need encoding. */
const FOLDERS = ['Work/2024', 'example.com', 'Inbox/Receipts', '~old', 'Grüße & Küsse', '日本語', 'a\\b'];

/** Format 2: Maildir++ folders and the fields of `--add-fields`, which must name the same folders and flags. */
function checkFolders(release: Build, current: Build): string[] {
  const scratch = mkdtempSync(join(tmpdir(), 'imf-folders-'));
  const convert = ({ folder }: Build, ...args: string[]): string =>
    runCommand(folder, ['convert', ...args], scratch).stdout;
  try {
    const entries = FOLDERS.map(
      (label, index) =>
        `From a Mon Mar  4 10:00:00 2024\nX-Gmail-Labels: ${label},Starred\nSubject: ${index}\n\nHi\n\n`,
    );
    writeFileSync(join(scratch, 'takeout.mbox'), entries.join(''));
    convert(release, 'takeout.mbox', '--to', 'maildir', '-o', 'labelled');
    // Without the labels, only the store itself can say where a message is.
    for (const name of readdirSync(join(scratch, 'labelled'), { recursive: true, encoding: 'utf8' })) {
      const path = join(scratch, 'labelled', name);
      if (/cur\/./.test(name)) writeFileSync(path, readFileSync(path, 'utf8').replace(/^X-Gmail-Labels.*\n/m, ''));
    }
    convert(release, 'labelled', '--to', 'mbox', '--add-fields', '-o', 'fields.mbox');
    convert(current, 'fields.mbox', '--to', 'maildir', '-o', 'again');
    const expected = JSON.stringify(FOLDERS.map((folder, index) => [`${index}`, folder.replace('/', ','), 'RO', 'F']));
    return ['labelled', 'again'].flatMap((maildir) => {
      convert(current, maildir, '--to', 'mbox', '--add-fields', '-o', `${maildir}.mbox`);
      const found = readFileSync(join(scratch, `${maildir}.mbox`), 'utf8')
        .split(/^From .*\n/m)
        .slice(1)
        .map((source) => current.library.parseMessage(source))
        .map((message) =>
          ['Subject', 'X-Mailbox-Folder', 'Status', 'X-Status'].map((name) =>
            message.get(name)?.text.replaceAll('"', ''),
          ),
        );
      return JSON.stringify(found.sort()) === expected ? [] : `Its folders read as ${JSON.stringify(found)}`;
    });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

const writesFolders = ({ folder }: Build): boolean =>
  runCommand(folder, ['convert', '--help']).stdout.includes('--add-fields');

/** Gives a line for each store that does not open whole. */
export async function checkStores(release: Build, current: Build): Promise<string[]> {
  const messages = sampleMessages(release.library);
  return [
    ...checkCommandStores(release, current, messages),
    ...(await checkLibraryStores(release, current, messages)),
    ...(writesFolders(release) ? checkFolders(release, current) : []),
  ];
}
