import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'vitest';
import { folderWith, imf, jsonLines } from '../../../../../test/support/command.js';
import { seeded } from '../../../../../test/support/random.js';

const NOBODY = 65534;
const PIECES = [
  'a',
  'B',
  '.',
  '..',
  '/',
  '\\',
  '~',
  '&',
  '&-',
  '-',
  ' ',
  '"',
  '*',
  '%',
  '#',
  '{1}',
  'é',
  '日本語',
  '😀',
  '\t',
  'Inbox',
  'cur',
];
const FIXED = [['example.com'], ['Inbox', 'Receipts'], ['~old'], ['ü'.repeat(200), 'a'], ['ü'.repeat(200), 'b']];
const STATES = [
  { fields: '', flags: '' },
  { fields: 'Status: RO\n', flags: '\\Seen' },
  { fields: 'Status: RO\nX-Status: AF\n', flags: '\\Answered \\Flagged \\Seen' },
  { fields: 'X-Status: TD\n', flags: '\\Deleted \\Draft' },
];

function awkwardFolders(): string[][] {
  const random = seeded(1);
  const several = <T>(make: () => T): T[] => Array.from({ length: 1 + random.below(3) }, make);
  const level = (): string =>
    several(() => random.pick(PIECES))
      .join('')
      .trim() || 'a';
  const folders = [...FIXED, ...Array.from({ length: 200 }, () => several(level))];
  return [...new Map(folders.map((folder) => [JSON.stringify(folder), folder])).values()].filter(
    (folder) => folder.join() !== 'Inbox',
  );
}

function entryFor(folder: string[], index: number): string {
  const list = folder.map((level) => `"${level.replaceAll('"', '""')}"`).join();
  const fields = `X-Mailbox-Folder: =?utf-8?B?${Buffer.from(list).toString('base64')}?=\n${STATES[index % STATES.length].fields}`;
  return `From a Mon Mar  4 10:00:00 2024\n${fields}Subject: ${index}\n\nText\n\n`;
}

interface Session {
  /** Gives the lines of the answer, and fails unless it ends in OK. */
  ask(command: string): Promise<string[]>;
  close(): Promise<unknown>;
}

/** Its imap program speaks on stdin, with no server, to any user but root. */
function startImap(home: string): Session {
  const root = process.env.DOVECOT_ROOT ?? '';
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) execFileSync('chown', ['-R', `${NOBODY}:${NOBODY}`, home]);
  const env = {
    DOVECONF_ENV: '1',
    USER: 'ann',
    HOME: home,
    BASE_DIR: join(home, 'run'),
    STATS_WRITER_SOCKET_PATH: '',
    MAIL_LOCATION: `maildir:${join(home, 'Maildir')}`,
    LD_LIBRARY_PATH: `${root}/usr/lib/dovecot`,
  };
  const child = spawn(`${root}/usr/lib/dovecot/imap`, { env, cwd: home, ...user, stdio: ['pipe', 'pipe', 'ignore'] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    async ask(command) {
      child.stdin.write(`a ${command}\r\n`);
      const answer: string[] = [];
      for (let line = await lines.next(); !line.done && !/^a /.test(answer.at(-1) ?? ''); ) {
        answer.push(line.value);
        if (!line.value.startsWith('a ')) line = await lines.next();
      }
      assert.match(answer.at(-1) ?? '', /^a OK/, command);
      return answer;
    },
    close: () => once(child.stdin.end() && child, 'exit'),
  };
}

/** Each as it is to be written in a command. One with a special character comes as a literal, on the next line. */
function namesIn(answer: string[]): string[] {
  return answer.flatMap((line, index) => {
    const [, attributes, name] = /^\* L(?:IST|SUB) \((.*?)\) "\." (.*)/.exec(line) ?? [];
    if (!name || /\\Noselect/i.test(attributes)) return [];
    return /^\{\d+\}$/.test(name) ? `"${answer[index + 1].replace(/["\\]/g, '\\$&')}"` : name;
  });
}

test('Dovecot opens every folder, subscribed, with the right messages and flags, and we read their names back', async () => {
  const home = folderWith();
  // Dovecot runs as another user.
  chmodSync(home, 0o755);
  const folders = awkwardFolders();
  writeFileSync(join(home, 'in.mbox'), folders.map(entryFor).join(''));
  assert.equal(imf(['convert', 'in.mbox', '--to', 'maildir', '-o', 'Maildir'], { cwd: home }).status, 0);
  mkdirSync(join(home, 'run'));
  const imap = startImap(home);
  const found = new Map<number, { name: string; flags: string }>();
  try {
    const names = namesIn(await imap.ask('LIST "" *')).filter((name) => name !== 'INBOX');
    assert.deepEqual(namesIn(await imap.ask('LSUB "" *')).sort(), names.toSorted());
    for (const name of names) {
      await imap.ask(`EXAMINE ${name}`);
      const answer = (await imap.ask('FETCH 1:* (FLAGS BODY.PEEK[HEADER.FIELDS (Subject)])')).join('\n');
      for (const [, flags, subject] of answer.matchAll(/FLAGS \((.*?)\).*\nSubject: (\d+)/g)) {
        found.set(Number(subject), { name, flags: flags.replace(/ ?\\Recent/, '') });
      }
    }
  } finally {
    await imap.close();
  }
  for (const [index, folder] of folders.entries())
    assert.equal(found.get(index)?.flags, STATES[index % STATES.length].flags, `${folder}`);
  assert.equal(new Set(Array.from(found.values(), ({ name }) => name)).size, folders.length, 'Folders were merged');

  const rows = jsonLines(imf(['parse', 'Maildir', '--fields', 'subject,folder'], { cwd: home }).out);
  const readBack = rows.sort((a, b) => a.subject - b.subject).map(({ folder }) => folder);
  assert.deepEqual(
    readBack,
    folders.map((folder) => folder.join('/')),
  );
});
