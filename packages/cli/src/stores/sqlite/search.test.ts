// A search of a database gives what a scan gives. The command builds each database, and the queries run in this process,
// since there are thousands.
import { join } from 'node:path';
import { composeMessage } from '@imf/message';
import { afterAll, expect, test, vi } from 'vitest';
import { folderWith, imf } from '../../../../../test/support/command.js';
import { recordsOf, toDatabase } from '../../../../../test/support/database.js';
import { mbox } from '../../../../../test/support/mailboxes.js';
import { seeded } from '../../../../../test/support/random.js';
import { describeReference, needReference, referencePath } from '../../../../../test/support/reference.js';
import { runs } from '../../../../../test/support/runs.js';
import { readOrCount } from '../../input/account.js';
import { itemsOf } from '../../input/items.js';
import { open } from '../../input/open.js';
import { listSources } from '../../input/walk/disk.js';
import { Candidate } from '../../search/candidate.js';
import { compileSearch } from '../../search/match.js';
import { idOf } from '../id.js';
import { openDatabase } from './connection.js';
import { findCandidates } from './narrow.js';

// The quick tests share their modules, and those with these mocks must be this file's alone.
vi.hoisted(() => vi.resetModules());
afterAll(() => vi.resetModules());

vi.mock('../../load.js', async () => {
  const [body, bounce, outlook, detector, sqlite] = await Promise.all([
    import('@imf/body'),
    import('@imf/bounce'),
    import('@imf/outlook'),
    import('../../input/charset-detector.js'),
    import('libsql'),
  ]);
  return {
    loadBody: () => body,
    loadBounce: () => bounce,
    loadOutlook: () => outlook,
    loadCharsetDetector: () => detector,
    loadSqlite: () => sqlite.default,
  };
});

const WORDS =
  `invoice invoices Straße café O’Brien e-mail x 2024 3.5 a_b NEAR "or" ann@example.org иann@example.org İzmir ﬁnal ＡＢＣ ™
  счёт Οδός 請求書 東京都 会 こんにちは ｶﾞｲﾄﾞ 한국어 ภาษาไทย مرحبا שלום हिन्दी ǂx 𠮷野家 😀 in§work (x) ^a a:b {c} don't ${'long'.repeat(70)}`.split(
    /\s+/,
  );
const JOINTS = [' ', ' ', ' ', '', '\n', '\n> ', '—', '-', '.', '\xad', '、'];
const FOLDERS = ['Inbox', 'Trash', 'Work/2024', 'Projects/Trash', '受信箱', 'ann@example.org/Sent', 'a b'];
const LABELS = ['Inbox,Unread', 'Archived,Opened,Starred', 'Trash,My work/2024', 'Important,Sent', '请 求'];

function generateMail(random, count) {
  const text = (most) =>
    Array.from({ length: 1 + random.below(most) }, () => random.pick(WORDS) + random.pick(JOINTS)).join('');
  const line = (most) => text(most).replaceAll('\n', ' ');
  const person = () => ({
    name: line(2),
    address: `${random.pick(['ann', 'jo.anna', 'b'])}@${random.pick(['example.org', 'x.example'])}`,
  });
  const draft = () => ({
    from: person(),
    [random.pick(['to', 'cc', 'bcc'])]: [person()],
    subject: line(3),
    date: new Date(Date.UTC(2023, 11, 28 + random.below(9), random.below(24))),
    messageId: `${random.below(20)}.${random.pick(['a', 'b-c'])}@example.org`,
    ...(random() < 0.6
      ? { text: text(6) }
      : { html: `<p>${text(3)}<b>${text(2)}</b><a href="https://x.example/${random.below(9)}">link</a>` }),
  });
  const attachment = () =>
    random.pick([
      () => ({ filename: `${random.pick(WORDS.slice(0, 5))}.txt`, content: text(3) }),
      () => ({ filename: '報告書.pdf', content: 'x' }),
      () => ({ filename: 'inner.eml', content: composeMessage(draft()).toBytes() }),
    ])();
  const files = {};
  const labelled = [];
  for (let index = 0; index < count; index++) {
    const message = composeMessage({ ...draft(), attachments: random() < 0.3 ? [attachment()] : [] });
    const extra = random.pick([
      '',
      '',
      'List-Id: Talk <talk.example.org>\r\n',
      'X-Keywords: red green\r\n',
      'Cc: Only Name\r\n',
      'X-Status: AD\r\n',
    ]);
    const source = extra + String(Buffer.from((random() < 0.1 ? message.withoutField('Date') : message).toBytes()));
    if (random() < 0.3) labelled.push(`X-Gmail-Labels: ${random.pick(LABELS)}\r\n${source}`);
    else
      files[
        `in/${random.pick(FOLDERS)}/${random.pick([`${index}.eml`, `cur/${index}:2,${random.pick(['S', 'FR', 'D'])}`])}`
      ] = source;
  }
  return { ...files, 'in/takeout.mbox': mbox(...labelled) };
}

async function readAll(path, flags) {
  const all = [];
  for (const source of listSources(path)) {
    await readOrCount(source, flags, async () => {
      const file = { ...source, ...(await open(source, undefined)), isOnlyInput: false };
      for await (const item of itemsOf(file, flags)) all.push({ item, message: item.read() });
    });
  }
  return all;
}

/** Its values are cut from the mail at any place, so that many queries match, and many nearly match. */
function queriesFor(random, mail) {
  function cut(text) {
    const characters = [...text.slice(0, 3000)];
    const words = text.slice(0, 3000).split(/\s+/);
    const [start, wordStart] = [random.below(characters.length), random.below(words.length)];
    const piece =
      random() < 0.5
        ? characters.slice(start, start + 1 + random.below(9))
        : [...words.slice(wordStart, wordStart + 1 + random.below(2)).join(' ')];
    if (random() < 0.25) piece.splice(random.below(piece.length + 1), random.below(3), '*');
    const value = piece.join('').replace(/["“”]/g, '');
    return `"${random() < 0.2 ? value.toUpperCase() : value}"`;
  }
  function term() {
    const { message, item } = random.pick(mail);
    const candidate = new Candidate(message, item, {});
    const key = random.pick(['from', 'to', 'cc', 'bcc']);
    const day = new Date((message.date?.epochMs || 1e12) + random.below(2) * 864e5).toISOString().slice(0, 10);
    const word = () => cut(random.pick(candidate.searchedTexts()) ?? 'x');
    return random.pick([
      word,
      word,
      word,
      word,
      () => `"${random.pick(WORDS).replaceAll('"', '')}"`,
      () => `subject:${cut(message.subject ?? 'x')}`,
      () => `${key}:${cut(message.get(key)?.text ?? 'name')}`,
      () => `${random.pick([`${key}:`, ''])}"${message[key][0]?.address ?? 'a@b.c'}"`,
      () => `filename:${cut(candidate.fileNames[0] ?? '.pdf')}`,
      () => `list:${random.pick([cut(message.get('List-Id')?.text ?? 'talk'), 'talk@example.org'])}`,
      () => `rfc822msgid:${random.pick([`"${message.messageId}"`, cut(message.messageId ?? 'x')])}`,
      () =>
        `${random.pick(['in', 'label'])}:"${random.pick([...candidate.state.labels, item.folder.join('/'), 'INBOX', 'trash', 'sent', 'red', 'my-work-2024', 'anywhere', 'important'])}"`,
      () => `is:${random.pick(['read', 'Unread', 'starred', 'replied', 'draft', 'deleted', 'mail', 'bounce'])}`,
      () => 'has:attachment',
      () => `${random.pick(['after', 'before'])}:${day}`,
      () => `${random.pick(['larger', 'smaller'])}:${message.toBytes().length + random.below(3) - 1}`,
    ])();
  }
  const query = (depth) =>
    depth > 2 || random() < 0.6
      ? term()
      : random.pick([(a) => `-${a}`, (a, b) => `(${a} ${b})`, (a, b) => `(${a} OR ${b})`, (a, b) => `{${a} ${b}}`])(
          query(depth + 1),
          query(depth + 1),
        );
  return () => query(0);
}

function compiled(search, flags) {
  try {
    return compileSearch(search, flags);
  } catch (error) {
    if (!/^--search/.test(error.message)) throw error;
  }
}

async function expectSameResults(input, path, { seed, count, keepNames }) {
  const [source, stored] = [await readAll(input, { keepNames }), await readAll(path, { keepNames })];
  const nextQuery = queriesFor(seeded(seed), source);
  const database = openDatabase(path);
  let narrowed = 0;
  for (let run = 0; run < count; run++) {
    const search = nextQuery();
    const matches = compiled(search, { keepNames });
    if (!matches) continue;
    const found = (mail) =>
      mail.filter(({ message, item }) => matches(message, item)).map(({ message, item }) => idOf(message, item));
    const candidates = findCandidates(database, path, { search })?.map((number) => stored[number - 1]) ?? stored;
    const expected = found(source);
    expect(found(candidates), search).toEqual(expected);
    if (expected.length && candidates.length < stored.length / 2) narrowed++;
  }
  database.close();
  // Otherwise the test would hold with no index at all.
  expect(narrowed).toBeGreaterThan(count / 5);
}

test.each([
  [1, false],
  [2, true],
])('generated queries on generated mail, with seed %i', { timeout: 300_000 }, async (seed, keepNames) => {
  const cwd = folderWith(generateMail(seeded(seed), runs({ quick: 40, full: 150 })));
  toDatabase(cwd, 'in');
  await expectSameResults(join(cwd, 'in'), join(cwd, 'mail.db'), {
    seed,
    keepNames,
    count: runs({ quick: 200, full: 2000 }),
  });
});

test("the command gives the same for a query in SQLite's syntax, and for one too large for SQLite", () => {
  const cwd = folderWith(generateMail(seeded(3), 60));
  toDatabase(cwd, 'in');
  const queries = [
    '請求 OR "NEAR(a b)" OR "x\' --" OR "text:a" OR "^a"',
    `{${Array.from({ length: 1200 }, (_, number) => `larger:${700 + number}`).join(' ')}}`,
    `${'(x OR (is:read '.repeat(30)}x${'))'.repeat(30)}`,
  ];
  for (const query of queries) {
    const expected = recordsOf(cwd, 'in', 'id', '--search', query);
    expect(expected.length).toBeGreaterThan(0);
    expect(recordsOf(cwd, 'mail.db', 'id', '--search', query)).toEqual(expected);
  }
});

describeReference('real mail', () => {
  test('generated queries on the corpora', { timeout: 600_000 }, async () => {
    const names = runs({
      quick: ['postalmime', 'cpython'],
      full: ['lists', 'cpython', 'stalwart', 'postalmime', 'bounce-sisimai', 'msg-msgreader', 'tnef-mimekit', 'pst'],
    });
    const cwd = folderWith();
    for (const name of names) needReference(`corpus/${name}`);
    imf(['convert', ...names.map((name) => referencePath(`corpus/${name}`)), '--to', 'maildir', '-o', 'in'], { cwd });
    toDatabase(cwd, 'in');
    await expectSameResults(join(cwd, 'in'), join(cwd, 'mail.db'), { seed: 4, count: runs({ quick: 40, full: 300 }) });
  });
});
