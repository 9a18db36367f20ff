// Converts 50,000 messages to pages, and times their index in Chromium.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { launchChromium } from '../test/support/chromium.js';
import { COMMAND } from './built.js';

const COUNT = 50_000;

/** As in real text, a few words are in every message and most are in few. */
let seed = 1;
function word(): string {
  seed = (seed * 48_271) % 2_147_483_647;
  const rank = Math.floor(200_000 ** (seed / 2_147_483_647));
  return [...(rank * 7919).toString(26)].map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 26))).join('');
}

const entry = (n: number): string => `From a Mon Mar  4 10:00:00 2024
From: Person ${n % 900} <p${n % 900}@example.org>
To: Zoë Example <zoe@example.org>
Date: ${new Date(n * 1e7 + 1e12).toUTCString()}
Message-ID: <${n}@example.org>
References: <${n - (n % 5)}@example.org>
Subject: Report number ${n} on the state of the project

${Array.from({ length: 15 }, () => Array.from({ length: 10 }, word).join(' ')).join('\n')}
${n % 500 ? 'Regards' : 'Hippopotamus'}

`;

const folder = mkdtempSync(join(tmpdir(), 'imf-bench-'));
const browser = await launchChromium();
try {
  writeFileSync(join(folder, 'a.mbox'), Array.from({ length: COUNT }, (_, n) => entry(n)).join(''));
  const report =
    "data:text/javascript,process.on('exit', () => console.log(Math.round(process.resourceUsage().maxRSS / 1000), 'MB of memory,', Math.round(performance.now() / 1000), 's,', Math.round(process.resourceUsage().userCPUTime / 1e6), 's of user CPU'))";
  execFileSync(
    process.execPath,
    ['--import', report, fileURLToPath(COMMAND), 'convert', 'a.mbox', '--to', 'html', '-o', 'out'],
    { cwd: folder, stdio: 'inherit' },
  );
  const index = join(folder, 'out/index.html');
  const page = await browser.newPage();
  async function time(title: string, work: () => Promise<unknown>, status: string): Promise<void> {
    const start = performance.now();
    await work();
    await page.getByRole('status').getByText(status).waitFor();
    console.log(`${title}: ${Math.round(performance.now() - start)} ms`);
  }
  await time(
    `Opening ${Math.round(statSync(index).size / 1e6)} MB`,
    () => page.goto(pathToFileURL(index).href),
    '50,000 messages',
  );
  await time('The first search', () => page.fill('#search', 'hippopotamus'), '100 of');
  await time('A further word', () => page.fill('#search', 'hippopotamus 49500'), '1 of');
  await time('One letter', () => page.fill('#search', 'b'), '50,000 of');
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
