// Checks the built libraries and the playground in Chromium. `--screenshots FOLDER` also saves pictures.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import type { Page } from 'playwright-core';
import { launchChromium, screenshotFolder } from './browser/launch.js';
import type * as probe from './browser-values.js';
import { createDkimKeys } from './installs/dkim-keys.js';
import { servePlayground } from './playground.js';

/** A sample of each charset, as the bytes of a quoted-printable text. */
const CHARSETS = {
  ...{
    'windows-1252': '=80=92=E9',
    'iso-8859-16': '=AA=BA',
    'iso-8859-2': '=B1=E8',
    'koi8-r': '=C4=C1',
    'windows-874': '=A1',
    macintosh: '=8E',
    cp850: '=81',
  },
  ...{
    cp932: '=87=40=82=A0',
    'euc-jp': '=A4=A2',
    'iso-2022-jp': '=1B$B$"=1B(B',
    cp949: '=81A=B0=A1',
    'iso-2022-kr': '=1B$)C=0E0!=0F',
  },
  ...{
    gb2312: '=B0=A1',
    gb18030: '=81=30=8A=31',
    big5: '=A4=40',
    'hz-gb-2312': '~{0!~}',
    'utf-7': '+AOk-',
    'utf-16': '=FE=FF=00=E9',
    unknown: '=E9',
  },
};

function sampleMessages(): string[] {
  const reference = process.env.IMF_REFERENCE_DIR;
  if (!reference) console.log('The corpus is skipped: IMF_REFERENCE_DIR is not set.');
  const files = ['examples', ...(reference ? [join(reference, 'corpus')] : [])].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).flatMap((name) =>
      /\.(eml|msg|tnef)$|msg_.*txt$/.test(name) ? readFileSync(join(folder, name), 'latin1') : [],
    ),
  );
  const header = (charset: string): string =>
    `Content-Type: text/plain; charset=${charset}\nContent-Transfer-Encoding: quoted-printable`;
  return [
    ...files,
    ...Object.entries(CHARSETS).map(
      ([charset, text]) => `Subject: =?${charset}?Q?${text}?=\n${header(charset)}\n\n${text}`,
    ),
  ];
}

/** Each foreign character, in and in place of each character. A browser has its own decoder for whole lines. */
function brokenBase64(): string[] {
  const body = 'YWJjZGVm\r\n'.repeat(3);
  const bodies = [...' \t\f\r\n=-_*é\0'].flatMap((char) =>
    [...body].flatMap((_, index) =>
      [0, 1, 4].map((cut) => body.slice(0, index) + char.repeat(cut || 1) + body.slice(index + cut)),
    ),
  );
  return bodies.map((text) => `Content-Type: a/b\r\nContent-Transfer-Encoding: base64\r\n\r\n${text}`);
}

async function bundle(options: BuildOptions): Promise<string> {
  const common = {
    entryPoints: ['scripts/browser-values.ts'],
    nodePaths: [resolve('packages/cli/node_modules')],
    tsconfigRaw: {},
    logLevel: 'error' as const,
  };
  return (await build({ ...common, ...options, bundle: true, write: false })).outputFiles[0].text;
}

async function checkLibraries(page: Page): Promise<void> {
  const code = await bundle({ platform: 'node', format: 'iife', globalName: 'probe' });
  const inNode: typeof probe = new Function('require', `${code}; return probe`)(createRequire(import.meta.url));
  await page.addScriptTag({ content: await bundle({ platform: 'browser', globalName: 'probe' }) });
  const messages = sampleMessages();
  for (const binary of messages) {
    assert.deepEqual(
      JSON.parse(await page.evaluate(`probe.valuesOf(${JSON.stringify(binary)})`)),
      JSON.parse(await inNode.valuesOf(binary)),
    );
  }
  const broken = brokenBase64();
  assert(await page.evaluate("'setFromBase64' in Uint8Array.prototype"), 'This Chromium lacks setFromBase64');
  assert.equal(await page.evaluate(`probe.contentsOf(${JSON.stringify(broken)})`), inNode.contentsOf(broken));
  for (const key of createDkimKeys()) {
    const values: string = await page.evaluate(`probe.dkimValuesOf(...${JSON.stringify(key)})`);
    assert.match(values, /^pass /);
    assert.equal(values, await inNode.dkimValuesOf(...key));
  }
  console.log(`${messages.length} messages and two DKIM signatures have the same values in Chromium as in Node.`);
}

async function download(page: Page, button: string): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name: button }).click()]);
  return readFileSync(await file.path(), 'utf8');
}

async function checkOutlook(page: Page): Promise<void> {
  const helper = resolve('test/support/outlook.ts');
  const { msgFile, SAMPLE } = await import(helper);
  await page.setInputFiles('#file', { name: 'a.msg', mimeType: 'application/octet-stream', buffer: msgFile(SAMPLE) });
  await page.frameLocator('#body iframe').getByText('Hello there').waitFor();
  assert.equal(
    await page.locator('#body iframe').getAttribute('sandbox'),
    'allow-popups allow-popups-to-escape-sandbox',
  );
  assert.match((await page.textContent('#kind')) ?? '', /ordinary/);
  assert.match(await download(page, 'Download'), /^Date: Mon, 4 Mar 2024/);
}

/** An mbox of the examples and of real mail, at the width of a phone. */
async function checkArchive(page: Page): Promise<void> {
  const lists = process.env.IMF_REFERENCE_DIR && join(process.env.IMF_REFERENCE_DIR, 'corpus/lists');
  const names = lists ? readdirSync(lists, { recursive: true, encoding: 'utf8' }) : [];
  const real = names.filter((name) => name.endsWith('.eml')).map((name) => join(lists ?? '', name));
  const paths = ['examples/broken.eml', 'examples/hello.eml', ...real.slice(0, 20)];
  const mbox = paths.map((path) => `From a Mon Mar  4 10:00:00 2024\n${readFileSync(path, 'latin1')}\n`).join('');
  await page.setViewportSize({ width: 375, height: 700 });
  await page.setInputFiles('#file', { name: 'a.mbox', mimeType: 'text/plain', buffer: Buffer.from(mbox, 'latin1') });
  await page.locator('#count', { hasText: `${paths.length} messages` }).waitFor();
  assert.match(await download(page, 'Download'), /^From: "Example, Ann"/);
  await page.selectOption('#messages', { index: 1 });
  assert.match(await download(page, 'menu.csv'), /,/);
  for (const index of paths.keys()) {
    await page.selectOption('#messages', { index });
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 375, paths[index]);
  }
}

async function checkPlayground(page: Page, url: string): Promise<void> {
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (entry) => entry.type() === 'error' && problems.push(entry.text()));
  await page.goto(url);
  page.on('request', (request) => request.url().startsWith('data:') || problems.push(request.url()));
  const shows = (id: string, text: string): Promise<void> =>
    page.locator(`#${id}`, { hasText: text }).waitFor({ timeout: 5000 });

  await shows('verdict', 'invalid in rfc5322');
  assert.deepEqual(await page.locator('mark').allTextContents(), [',', ';']);
  await shows('repaired', '"Example, Ann" <ann@example.org>');
  if (screenshotFolder) await page.screenshot({ path: join(screenshotFolder, 'playground.png'), fullPage: true });

  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowDown');
  await shows('tree', 'menu.csv');
  await shows('route', '→ mx.example.net');
  await page.keyboard.press('ArrowDown');
  await shows('verdict', 'strict in rfc724');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowDown');
  await shows('verdict', 'invalid in rfc5322');

  const background = (): Promise<string> => page.evaluate('getComputedStyle(document.body).backgroundColor');
  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  assert.notEqual(await background(), light);
  if (screenshotFolder) await page.screenshot({ path: join(screenshotFolder, 'playground-dark.png'), fullPage: true });

  const markup = '<img src=x onerror=alert(1)>';
  await page.fill('#input', `Subject: ${markup}\nTo: ${markup}\nContent-Type: text/html\n\n${markup}`);
  await shows('fields', markup);
  assert.equal(await page.locator('img').count(), 0);

  await page.evaluate(`{
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['Subject: ', Uint8Array.of(0x80), ' dropped'], 'a.eml'));
    document.dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }`);
  await shows('fields', '€ dropped');
  await page.emulateMedia({ colorScheme: 'light' });
  await checkOutlook(page);
  if (screenshotFolder)
    await page.screenshot({ path: join(screenshotFolder, 'playground-outlook.png'), fullPage: true });
  await checkArchive(page);
  if (screenshotFolder) await page.screenshot({ path: join(screenshotFolder, 'playground-phone.png'), fullPage: true });
  assert.deepEqual(problems, []);
  console.log('The playground works by keyboard, paste and drop, in light and dark, and makes no request.');
}

const browser = await launchChromium();
const server = await servePlayground();
try {
  // WebCrypto needs a secure context, which the loopback address is.
  const secure = await browser.newPage({ bypassCSP: true });
  await secure.goto(server.url);
  await checkLibraries(secure);
  await checkPlayground(await browser.newPage({ viewport: { width: 1280, height: 720 } }), server.url);
} finally {
  await Promise.all([browser.close(), server.stop()]);
}
