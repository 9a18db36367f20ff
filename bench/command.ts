// The command on a large mbox, and against the last release, taking turns. Each figure is the median of three runs.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildRelease, commandOf, RELEASES, WORKING_TREE } from '../scripts/compatibility/builds.js';
import { spamAssassin } from './corpus.js';
import { toMbox } from './generated.js';

const COPIES = 8;
const ROUNDS = 3;
const CSV = 'parse --fields date,from,subject --format csv';

const folder = mkdtempSync(join(tmpdir(), 'imf-bench-'));
const path = join(folder, 'large.mbox');
const release = buildRelease(RELEASES[RELEASES.length - 1]);

function seconds(build: string, args: string): number {
  const start = performance.now();
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const { status } = spawnSync(process.execPath, [commandOf(build), ...args.split(' '), path], {
    env,
    stdio: 'ignore',
  });
  if (status !== 0 && status !== 1) throw new Error(`imf ${args} ended with ${status}`);
  return (performance.now() - start) / 1000;
}

function row(args: string): void {
  if (!args.includes(process.argv[2] ?? '')) return;
  const rounds = Array.from({ length: ROUNDS }, () => [
    seconds(release, args),
    seconds(WORKING_TREE, `${args} --jobs 1`),
    seconds(WORKING_TREE, args),
  ]);
  const median = (column: number): number => rounds.map((round) => round[column]).sort((a, b) => a - b)[ROUNDS >> 1];
  const cell = (column: number): string =>
    `${(statSync(path).size / 1e6 / median(column)).toFixed(0)} MB/s, ${(median(0) / median(column)).toFixed(2)}×`;
  console.log(`| \`${args}\` | ${cell(1)} | ${cell(2)} |`);
}

try {
  const mbox = await toMbox(spamAssassin().map(({ bytes }) => bytes));
  for (let copy = 0; copy < COPIES; copy++) appendFileSync(path, mbox);
  console.log('| work | one job | by default |\n| --- | --- | --- |');
  row('parse');
  row(CSV);
  row('lint');
  row('list --search from:ann');
  row('list --search invoice');
  row('parse --format parquet');
} finally {
  rmSync(folder, { recursive: true });
}
