// Converts 50,000 messages to pages, and times their index in Chromium.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { launchChromium } from '../test/support/chromium.js';
import { COMMAND } from './built.js';

const COUNT = 50_000;

const entry = (n: number): string => `From a Mon Mar  4 10:00:00 2024
From: Person ${n % 900} <p${n % 900}@example.org>
To: Zoë Example <zoe@example.org>
Date: ${new Date(n * 1e7 + 1e12).toUTCString()}
Message-ID: <${n}@example.org>
References: <${n - (n % 5)}@example.org>
Subject: Report number ${n} on the state of the project

${'These are the words of a message of ordinary length. '.repeat(20)}

`;

const folder = mkdtempSync(join(tmpdir(), 'imf-bench-'));
const browser = await launchChromium();
try {
  writeFileSync(join(folder, 'a.mbox'), Array.from({ length: COUNT }, (_, n) => entry(n)).join(''));
  const report =
    "data:text/javascript,process.on('exit', () => console.log(Math.round(process.resourceUsage().maxRSS / 1000), 'MB of memory,', Math.round(performance.now() / 1000), 's'))";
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
  await time('The first search', () => page.fill('#search', '4999'), '15 of');
  await time('The next key', () => page.fill('#search', '49999'), '1 of');
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
