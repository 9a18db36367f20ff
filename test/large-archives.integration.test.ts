// Checks docs/archives.md on the real engines: DuckDB, GNU parallel, and BullMQ on a Redis of its own.
import assert from 'node:assert/strict';
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, test } from 'vitest';
import { env as cleanEnv } from './installs/project.js';

const MESSAGES = 20_000;
const SHARDS = 4;
const TIMEOUT_MS = 120_000;

const cwd = mkdtempSync(join(tmpdir(), 'imf-archives-'));
const env = { ...cleanEnv, PATH: `${cwd}${delimiter}${process.env.PATH}` };
const children: ChildProcess[] = [];

const shell = (script: string): string =>
  execFileSync('bash', ['-c', script], { cwd, env, encoding: 'utf8', stdio: 'pipe' });

function start(command: string, args: string[], more: Record<string, string> = {}): ChildProcess {
  const child = spawn(command, args, { cwd, env: { ...env, ...more }, stdio: ['ignore', 'pipe', 'inherit'] });
  children.push(child);
  return child;
}

function printed(child: ChildProcess, text: string): Promise<void> {
  return new Promise((done, reject) => {
    child.stdout?.on('data', (chunk) => String(chunk).includes(text) && done());
    child.on('error', reject).on('close', () => reject(new Error(`${child.spawnargs} ended before "${text}"`)));
    setTimeout(TIMEOUT_MS, undefined, { ref: false }).then(() => reject(new Error(`No "${text}" in time`)));
  });
}

async function query(sql: string): Promise<Record<string, unknown>[]> {
  const { DuckDBInstance } = createRequire(join(cwd, 'package.json'))('@duckdb/node-api');
  const connection = await (await DuckDBInstance.create()).connect();
  return (await connection.runAndReadAll(sql.replaceAll("FROM '", `FROM '${cwd}/`))).getRowObjectsJson();
}

beforeAll(() => {
  cpSync('recipes/bullmq', cwd, { recursive: true });
  symlinkSync(resolve('packages/cli/dist/imf.cjs'), join(cwd, 'imf'));
  shell('npm install --no-audit @duckdb/node-api');
  const hello = readFileSync('examples/hello.eml', 'utf8');
  const entry = (index: number): string =>
    `From a Mon Mar  4 10:00:00 2024\n${index % 7 ? `X-Number: ${index}\n${hello}` : 'Subject: Bare\n'}\n\n`;
  writeFileSync(join(cwd, 'takeout.mbox'), Array.from({ length: MESSAGES }, (_, index) => entry(index)).join(''));
  shell('imf parse takeout.mbox --format parquet > mail.parquet');
});

afterAll(() => {
  for (const child of children.reverse()) child.kill('SIGKILL');
  rmSync(cwd, { recursive: true, force: true });
});

test('DuckDB reads the Parquet, with its types', async () => {
  shell('imf parse takeout.mbox --format parquet --jobs 2 | cmp - mail.parquet');
  const values = `SELECT typeof(date) AS type, epoch(date) AS time, "from"[1].name AS name, attachments[1].filename AS file
    FROM 'mail.parquet' LIMIT 2`;
  assert.deepEqual(await query(values), [
    { type: 'TIMESTAMP WITH TIME ZONE', time: null, name: null, file: null },
    { type: 'TIMESTAMP WITH TIME ZONE', time: Date.UTC(2024, 2, 4, 9) / 1000, name: 'Zoë Example', file: 'menu.csv' },
  ]);
  shell('imf parse takeout.mbox --format parquet --fields received,list,sender,references,fields,text > all.parquet');
  const hop = `SELECT max(received->>'$[0].by') AS host, count(*)::INTEGER AS count FROM 'all.parquet'`;
  assert.deepEqual(await query(hop), [{ host: 'mx.example.net', count: MESSAGES }]);
  shell('imf parse takeout.mbox --format parquet --search subject:nothing > none.parquet');
  assert.deepEqual(await query("SELECT * FROM 'none.parquet'"), []);
  const [, sql] = /```sql\n([\s\S]*?)```/.exec(readFileSync('docs/archives.md', 'utf8')) ?? [];
  assert.equal((await query(sql))[0].sender, 'zoe@example.org');
});

test('the line for GNU parallel gives the bytes of a single run', () => {
  const [line] = /^parallel .*/m.exec(readFileSync('docs/archives.md', 'utf8')) ?? [];
  shell(`${line} && imf parse takeout.mbox --format csv | cmp - mail.csv`);
});

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

test('BullMQ gives the rows of a single run, with a worker killed in mid-shard and again with fewer shards', async () => {
  const port = await freePort();
  await printed(start('redis-server', ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '']), 'Ready to accept');
  const settings = { REDIS_URL: `redis://127.0.0.1:${port}`, LOCK_MS: '3000' };
  const doomed = start(process.execPath, ['worker.mjs'], settings);
  const hasStarted = printed(doomed, 'started');
  const isDone = printed(
    start(process.execPath, ['enqueue.mjs', 'takeout.mbox', 'parts', `${SHARDS}`], settings),
    'parts are in',
  );
  await hasStarted;
  start(process.execPath, ['worker.mjs'], settings);
  const parts = (): string[] => readdirSync(join(cwd, 'parts'));
  while (!parts().length) await setTimeout(2);
  doomed.kill('SIGKILL');
  assert.match(parts().join(), /^\.part-[^,]*$/, 'The worker was not in the middle of its shard');
  await isDone;
  assert.equal(parts().length, SHARDS);
  const rowsOf = (files: string): Promise<unknown> => query(`SELECT * EXCLUDE (source) FROM '${files}'`);
  assert.deepEqual(await rowsOf('parts/*.parquet'), await rowsOf('mail.parquet'));
  await printed(start(process.execPath, ['enqueue.mjs', 'takeout.mbox', 'parts', '2'], settings), 'parts are in');
  assert.deepEqual(await rowsOf('parts/*.parquet'), await rowsOf('mail.parquet'));
});
