// `--to sqlite` beside notmuch and beside a scan. Each figure is a median, and includes the start of the program.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COMMAND } from './built.js';
import { spamAssassin } from './corpus.js';
import { toMbox } from './generated.js';

/** Of SpamAssassin's mail, for 260 MB. `--large` also builds ten times as much, which needs 7 GB of disk. */
const COPIES = 8;
const RARE_WORD = 'quokka';
const NEEDLE = `From a@x Mon Mar  4 10:00:00 2024\nFrom: a@x\nSubject: Needle\n\nA ${RARE_WORD}.\n\n`;
const NEEDLES = 10;

const cwd = mkdtempSync(join(tmpdir(), 'imf-bench-'));
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NOTMUCH_CONFIG: join(cwd, 'notmuch') };

function seconds(program: string, args: string[]): number {
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, args, { cwd, env, stdio: ['ignore', 'ignore', 'pipe'] });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')}: ${error ?? stderr}`);
  return (performance.now() - start) / 1000;
}

const imf = (args: string): number =>
  seconds(process.execPath, ['-r', './peak.cjs', fileURLToPath(COMMAND), ...args.split(' ')]);
const peakMemory = (): string => `${(Number(readFileSync(join(cwd, 'peak'), 'utf8')) / 1000).toFixed(0)} MB`;
const megabytes = (name: string): number => statSync(join(cwd, name)).size / 1e6;
const middle = (times: number[]): number => times.sort((a, b) => a - b)[times.length >> 1];
const median = (rounds: number, work: () => number): string =>
  `${middle(Array.from({ length: rounds }, work)).toFixed(2)} s`;

function build(input: string, flags = ''): number {
  rmSync(join(cwd, 'mail.db'), { force: true });
  return imf(`convert ${input} --to sqlite -o mail.db${flags}`);
}

function buildNotmuch(): number {
  rmSync(join(cwd, 'Maildir/.notmuch'), { recursive: true, force: true });
  return seconds('notmuch', ['new', '--quiet']);
}

/** notmuch reads no mbox, so both get a Maildir. They take turns. */
function raceNotmuch(messages: Buffer[]): void {
  mkdirSync(join(cwd, 'Maildir/cur'), { recursive: true });
  for (const [index, bytes] of messages.entries()) {
    writeFileSync(join(cwd, `Maildir/cur/${index}:2,`), bytes.toString('latin1').replace(/^From .*\n/, ''), 'latin1');
  }
  writeFileSync(env.NOTMUCH_CONFIG, `[database]\npath=${join(cwd, 'Maildir')}\n`);
  const rounds = Array.from({ length: 3 }, () => [buildNotmuch(), build('Maildir', ' --jobs 1'), build('Maildir')]);
  const [theirs, onOneCore, ours] = [0, 1, 2].map((column) => middle(rounds.map((round) => round[column])));
  console.log(
    `SpamAssassin: notmuch new ${theirs.toFixed(1)} s, imf ${ours.toFixed(1)} s (${(theirs / ours).toFixed(1)}×), with one job ${onOneCore.toFixed(1)} s`,
  );
  const ofNotmuch = median(9, () => seconds('notmuch', ['search', 'zebra']));
  console.log(`  a rare word: notmuch ${ofNotmuch}, imf ${median(9, () => imf('list mail.db --search zebra'))}`);
}

function measure(mbox: Buffer, copies: number): void {
  writeFileSync(join(cwd, 'in.mbox'), NEEDLE.repeat(NEEDLES));
  for (let copy = 0; copy < copies; copy++) appendFileSync(join(cwd, 'in.mbox'), mbox);
  const time = build('in.mbox');
  const ratio = megabytes('mail.db') / megabytes('in.mbox');
  console.log(
    `${megabytes('in.mbox').toFixed(0)} MB: built in ${time.toFixed(0)} s and ${peakMemory()}, ${ratio.toFixed(2)} times the mbox`,
  );
  console.log(`  a rare word: ${median(15, () => imf(`list mail.db --search ${RARE_WORD}`))}`);
  console.log(`  by a scan: ${median(copies > COPIES ? 1 : 3, () => imf(`list in.mbox --search ${RARE_WORD}`))}`);
  console.log(`  listing all of it: ${imf('list mail.db').toFixed(1)} s and ${peakMemory()}`);
}

try {
  writeFileSync(
    join(cwd, 'peak.cjs'),
    "process.on('exit', () => require('node:fs').writeFileSync('peak', String(process.resourceUsage().maxRSS)));",
  );
  const messages = spamAssassin().map(({ bytes }) => bytes);
  raceNotmuch(messages);
  const mbox = await toMbox(messages);
  measure(mbox, COPIES);
  if (process.argv.includes('--large')) measure(mbox, COPIES * 10);
} finally {
  rmSync(cwd, { recursive: true });
}
