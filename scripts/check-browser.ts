// Checks the built libraries, the playground and an archive of pages in Chromium. `--screenshots FOLDER` also saves pictures.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import type { Page } from 'playwright-core';
import { checkHtmlArchive } from './browser/archive.js';
import { launchChromium } from './browser/launch.js';
import { checkPlayground } from './browser/playground.js';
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

const browser = await launchChromium();
const server = await servePlayground();
try {
  // WebCrypto needs a secure context, which the loopback address is.
  const secure = await browser.newPage({ bypassCSP: true });
  await secure.goto(server.url);
  await checkLibraries(secure);
  await checkPlayground(await browser.newPage({ viewport: { width: 1280, height: 720 } }), server.url);
  await checkHtmlArchive(await browser.newPage({ viewport: { width: 1280, height: 720 } }));
} finally {
  await Promise.all([browser.close(), server.stop()]);
}
