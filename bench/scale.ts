// Peak memory on large input, and growth on hostile input. An argument picks `memory` or `growth`.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COMMAND, imf } from './built.js';
import { listMail, spamAssassin } from './corpus.js';
import { base64Message, toMbox } from './generated.js';
import { SHAPES } from './shapes.js';

/** In bytes. Run with --max-semi-space-size=1, or the small input alone would escape the garbage collector. */
const SIZE = 20_000;
/** Linear work takes 10 times as long on 10 times the input, and quadratic work 100. */
const MAX_GROWTH = 30;

// Linux gives a child its parent's maxRSS to start from, so the kernel's own figure is read where there is one.
const REPORT_PEAK = `process.on('exit', () => {
  const fs = require('fs');
  const status = fs.existsSync('/proc/self/status') ? fs.readFileSync('/proc/self/status', 'utf8') : '';
  fs.writeSync(2, String(/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS));
});`;

async function measureMemory(folder: string): Promise<void> {
  const preload = join(folder, 'peak.cjs');
  writeFileSync(preload, REPORT_PEAK);
  const measure = (title: string, budget: number, ...args: string[]): void => {
    const start = performance.now();
    const { stderr, status } = spawnSync(process.execPath, ['-r', preload, ...args], {
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    const peak = (Number(stderr) * 1024) / 1e6;
    console.log(`| ${title} | ${peak.toFixed(0)} MB | ${((performance.now() - start) / 1000).toFixed(1)} s |`);
    if (status !== 0 || !(peak <= budget)) process.exitCode = 1;
  };
  console.log('| work | peak memory | time |\n| --- | --- | --- |');
  const unit = await toMbox([...spamAssassin(), ...listMail()].map(({ bytes }) => bytes));
  const mbox = join(folder, 'large.mbox');
  writeFileSync(mbox, '');
  for (const size of [1e8, 1e9]) {
    while (statSync(mbox).size < size) appendFileSync(mbox, unit);
    measure(
      `\`imf parse\`, ${(statSync(mbox).size / 1e6).toFixed(0)} MB mbox`,
      200,
      fileURLToPath(COMMAND),
      'parse',
      mbox,
    );
  }
  const message = join(folder, 'large.eml');
  writeFileSync(message, base64Message(5e7));
  const decode =
    "require(process.argv[1]).parseMessage(require('fs').readFileSync(process.argv[2])).attachments[0].content";
  measure(
    '`parseMessage`, 50 MB attachment',
    200,
    '-e',
    decode,
    fileURLToPath(new URL('../dist/index.cjs', import.meta.url)),
    message,
  );
  measure('`imf extract`, 50 MB attachment', 200, fileURLToPath(COMMAND), 'extract', message, '-o', folder);
}

/** The best time for reading, judging, repairing, threading and splitting a message, in two dialects. */
async function timeOf(text: string): Promise<number> {
  const bytes = Buffer.from(text);
  let best = Infinity;
  for (let round = 0; round < 3 && (round === 0 || best < 200); round++) {
    const start = performance.now();
    for (const dialect of ['rfc5322', 'rfc733'] as const) {
      const message = imf.parseMessage(bytes, { dialect, maxHeaderSize: Infinity });
      message.toJSON();
      imf.validateMessage(message);
      imf.repairMessage(message);
      imf.threadMessages([message]);
    }
    for await (const entry of imf.readMbox(bytes)) entry.bytes;
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

async function measureGrowth(): Promise<void> {
  const rows: [name: string, growth: number, ms: number][] = [];
  let retried = 0;
  for (const [name, build] of SHAPES) {
    const ofSize = (size: number): string => build(Math.round((size * 100) / (build(200).length - build(100).length)));
    let [small, large] = [await timeOf(ofSize(SIZE)), await timeOf(ofSize(SIZE * 10))];
    // Work costs several times more once it is large enough for full collections. That is a step; quadratic work goes on.
    if (large > small * 20) {
      retried++;
      [small, large] = [large, await timeOf(ofSize(SIZE * 100))];
    }
    // Below a millisecond the clock says little.
    const growth = large / Math.max(small, 1);
    rows.push([name, growth, large]);
    if (growth <= MAX_GROWTH) continue;
    console.log(`Not linear: ${name}, ${small.toFixed(0)} ms and then ${large.toFixed(0)} ms`);
    process.exitCode = 1;
  }
  rows.sort((a, b) => a[1] - b[1]);
  console.log(`${retried} shapes grew over 20× and were measured again at 10× and 100× size.`);
  const [worst, slowest] = [rows[rows.length - 1], rows.reduce((a, b) => (a[2] > b[2] ? a : b))];
  console.log(`${rows.length} shapes at 1× and 10× size: median growth ${rows[rows.length >> 1][1].toFixed(1)}×`);
  console.log(`Most growth: ${worst[0]}, ${worst[1].toFixed(1)}×. Slowest: ${slowest[0]}, ${slowest[2].toFixed(0)} ms`);
}

if (process.argv[2] !== 'growth') {
  const folder = mkdtempSync(join(tmpdir(), 'imf-'));
  await measureMemory(folder).finally(() => rmSync(folder, { recursive: true }));
}
if (process.argv[2] !== 'memory') await measureGrowth();
