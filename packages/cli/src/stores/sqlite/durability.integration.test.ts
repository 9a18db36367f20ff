// Kills, a full disk, readers and writers at the same time, damage, and the sqlite3 shell.
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMAND, folderWith, imf, startImf } from '../../../../../test/support/command.js';
import { recordsOf, sql, toDatabase } from '../../../../../test/support/database.js';
import { waitUntil } from '../../../../../test/support/interrupt.js';
import { mail, mbox } from '../../../../../test/support/mailboxes.js';
import { blocks } from '../../../../../test/support/manual.js';
import { seeded } from '../../../../../test/support/random.js';
import { needProgram } from '../../../../../test/support/skip.js';

const CONVERT = ['convert', 'in.mbox', '--to', 'sqlite', '-o', 'mail.db'];
const MB = 2 ** 20;

/** About 30 MB, which takes several transactions. Each message is there twice. */
const LARGE = Array.from({ length: 3000 }, (_, n) =>
  mbox(`${mail(n >> 1)}word${n >> 1} ${'filler text\n'.repeat(850)}`),
).join('');

const sizeOf = (path) => statSync(path, { throwIfNoEntry: false })?.size ?? -1;

function expectComplete(cwd) {
  toDatabase(cwd, 'in.mbox');
  expect(recordsOf(cwd, 'mail.db', 'id')).toEqual(recordsOf(cwd, 'in.mbox', 'id'));
  expect(recordsOf(cwd, 'mail.db', 'subject', '--search', '{word0 word700 word1499}')).toHaveLength(6);
  expect(imf(['list', 'mail.db', '-n', '1'], { cwd }).err).toBe('');
  expect(readdirSync(cwd)).toEqual(['in.mbox', 'mail.db']);
}

describe('the same command completes the job', () => {
  test.each([
    ['SIGKILL', 'when the file is made', (path) => sizeOf(path) >= 0],
    ['SIGKILL', 'in the first transaction', (path) => existsSync(`${path}-journal`)],
    ['SIGKILL', 'in the first commit', (path) => sizeOf(path) > MB],
    ['SIGKILL', 'in a later commit', (path) => sizeOf(path) > 14 * MB],
    ['SIGINT', 'between transactions', (path) => sizeOf(path) > MB && !existsSync(`${path}-journal`)],
  ])('after %s %s', async (signal, _, isDue) => {
    const cwd = folderWith({ 'in.mbox': LARGE });
    const child = startImf(CONVERT, { cwd, stdio: 'ignore' });
    await waitUntil(() => isDue(join(cwd, 'mail.db')), child);
    child.kill(signal);
    expect((await once(child, 'exit'))[1]).toBe(signal);
    const part = imf(['list', 'mail.db'], { cwd });
    expect(part.status).toBe(0);
    expect(part.err).toContain('has not finished');
    expectComplete(cwd);
  });

  test.each([4, 16_000])('after the disk was full at %i kB', (limit) => {
    needProgram('bash');
    const cwd = folderWith({ 'in.mbox': LARGE });
    const script = `trap '' XFSZ; ulimit -f ${limit}; exec "$@"`;
    const { status, stderr } = spawnSync('bash', ['-c', script, '-', process.execPath, COMMAND, ...CONVERT], {
      cwd,
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^imf: mail.db: .*disk .*full/)]);
    expectComplete(cwd);
  });

  test('after two conversions at once', async () => {
    const cwd = folderWith({ 'in.mbox': LARGE });
    await Promise.all([1, 2].map(() => once(startImf(CONVERT, { cwd, stdio: 'ignore' }), 'exit')));
    expectComplete(cwd);
  });
});

test('a reader during a write sees whole messages, in order', async () => {
  const cwd = folderWith({ 'in.mbox': LARGE });
  const all = recordsOf(cwd, 'in.mbox', 'id');
  const child = startImf(CONVERT.with(1, '-'), { cwd, stdio: ['pipe', 'ignore', 'ignore'] });
  const exit = once(child, 'exit');
  await new Promise((done) => child.stdin.write(LARGE.slice(0, -1000), done));
  await waitUntil(() => sizeOf(join(cwd, 'mail.db')) > MB, child);
  const seen = recordsOf(cwd, 'mail.db', 'id');
  child.stdin.end(LARGE.slice(-1000));
  const seenLater = recordsOf(cwd, 'mail.db', 'id');
  expect(await exit).toEqual([0, null]);
  expect(seen.length).toBeGreaterThan(0);
  expect(seen.length).toBeLessThan(all.length);
  for (const part of [seen, seenLater]) expect(part).toEqual(all.slice(0, part.length));
});

test('a read-only copy in a read-only folder is searched, and not added to', () => {
  const cwd = folderWith({ 'in.mbox': mbox(mail('one'), mail('two')), 'new.eml': mail('new') });
  toDatabase(cwd, 'in.mbox');
  // Root may write anywhere, unless it gives that right up.
  const isRoot = process.getuid?.() === 0;
  if (isRoot) needProgram('setpriv');
  const [program, ...first] = [
    ...(isRoot ? ['setpriv', '--bounding-set=-dac_override'] : []),
    process.execPath,
    COMMAND,
  ];
  const run = (args) => spawnSync(program, [...first, ...args], { cwd, encoding: 'utf8' });
  chmodSync(join(cwd, 'mail.db'), 0o444);
  chmodSync(cwd, 0o555);
  const [search, addition] = [run(['list', 'mail.db', '--search', 'two']), run(CONVERT.with(1, 'new.eml'))];
  chmodSync(cwd, 0o700);
  expect(search).toMatchObject({ status: 0, stdout: expect.stringContaining('two'), stderr: '' });
  expect(addition).toMatchObject({ status: 2, stderr: expect.stringContaining('read-only') });
});

test('damage anywhere gives a message and no crash, and a refused file is unchanged', () => {
  const cwd = folderWith({
    'in.mbox': mbox(...Array.from({ length: 60 }, (_, n) => mail(`s${n}`))),
    'new.eml': mail('new'),
  });
  toDatabase(cwd, 'in.mbox');
  const path = join(cwd, 'mail.db');
  const whole = readFileSync(path);
  const used = [...whole.keys()].filter((index) => whole[index]);
  const random = seeded(1);
  let refusals = 0;
  for (let run = 0; run < 40; run++) {
    const damaged = Buffer.from(whole);
    const start = run < 12 ? random.pick(used.filter((index) => index < 4096)) : random.pick(used);
    damaged.fill(random.pick([0xff, 0, 0x81]), start, Math.min(damaged.length, start + random.pick([1, 8, 600])));
    for (const args of [['list', 'mail.db', '--search', 'body after:2020'], CONVERT.with(1, 'new.eml')]) {
      rmSync(path);
      writeFileSync(path, damaged);
      const { status, err } = imf(args, { cwd });
      expect([0, 1, 2], `${start} ${err}`).toContain(status);
      expect(err.replace(/^imf: .*\n/gm, ''), String(start)).toBe('');
      if (status !== 2) continue;
      refusals++;
      expect(readFileSync(path).equals(damaged), `${start} ${err}`).toBe(true);
    }
  }
  expect(refusals).toBeGreaterThan(10);
});

test('the queries of the manual run in the sqlite3 shell', () => {
  needProgram('sqlite3');
  const [first, starred] = [mail('Old invoice').replace('2024', '2023'), mail('Your Invoice', 'X-Status: F\n')];
  const cwd = folderWith({ 'in.mbox': mbox(first, starred, mail('Other', 'X-Status: F\n').replace('a@x', 'b@x')) });
  toDatabase(cwd, 'in.mbox');
  const queries = blocks('sql').filter((query) => /FROM (messages|contents)/.test(query));
  const results = queries.map((input) => execFileSync('sqlite3', ['mail.db'], { cwd, input, encoding: 'utf8' }));
  expect(results).toEqual([
    'a@x|2\nb@x|1\n',
    '2023|1\n2024|2\n',
    expect.stringMatching(/^\w{10}\|Your Invoice\n$/),
    '1\n',
  ]);
  expect(readFileSync(join(cwd, 'first.eml'), 'utf8')).toBe(first);
  execFileSync('sqlite3', ['mail.db', 'CREATE TABLE mine (a); VACUUM'], { cwd });
  expect(recordsOf(cwd, 'mail.db', 'subject', '--search', 'other')).toEqual([{ subject: 'Other' }]);
  expect(sql(join(cwd, 'mail.db'), 'SELECT * FROM pragma_user_version')).toEqual([[1]]);
});
