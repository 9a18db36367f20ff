// The built libraries give the same values in Chromium as in Node.
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { ROOT } from '../support/command.js';
import { createDkimKeys } from '../support/dkim-keys.js';
import { describeReference, reference, referenceFiles } from '../support/reference.js';
import { useChromium } from './pages.js';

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

const messageIn = ([charset, text]): string =>
  `Subject: =?${charset}?Q?${text}?=\nContent-Type: text/plain; charset=${charset}\nContent-Transfer-Encoding: quoted-printable\n\n${text}`;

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
    entryPoints: [join(ROOT, 'test/browser/values.ts')],
    nodePaths: [join(ROOT, 'packages/cli/node_modules')],
    tsconfigRaw: {},
    logLevel: 'error' as const,
  };
  return (await build({ ...common, ...options, bundle: true, write: false })).outputFiles[0].text;
}

const forNode = await bundle({ platform: 'node', format: 'iife', globalName: 'probe' });
const forBrowser = await bundle({ platform: 'browser', globalName: 'probe' });
const inNode = new Function('require', `${forNode}; return probe`)(createRequire(import.meta.url));

// WebCrypto needs a secure context, which the loopback address is.
const server = createServer((_, response) => response.end('<!doctype html>')).listen(0, '127.0.0.1');
afterAll(() => void server.close());
const newPage = useChromium();

async function openProbe() {
  const page = await newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.addScriptTag({ content: forBrowser });
  return page;
}

async function expectSameValues(messages: string[]): Promise<void> {
  expect(messages).not.toEqual([]);
  const page = await openProbe();
  for (const binary of messages) {
    const inChromium = await page.evaluate(`probe.valuesOf(${JSON.stringify(binary)})`);
    expect(JSON.parse(inChromium)).toEqual(JSON.parse(await inNode.valuesOf(binary)));
  }
}

test('the examples have the same values', () => {
  const names = readdirSync(join(ROOT, 'examples')).filter((name) => name.endsWith('.eml'));
  return expectSameValues(names.map((name) => readFileSync(join(ROOT, 'examples', name), 'latin1')));
});

test('each charset is decoded alike', () => expectSameValues(Object.entries(CHARSETS).map(messageIn)));

test('broken base64 is decoded alike', async () => {
  const [page, broken] = [await openProbe(), brokenBase64()];
  expect(await page.evaluate("'setFromBase64' in Uint8Array.prototype"), 'Chromium has setFromBase64').toBe(true);
  expect(await page.evaluate(`probe.contentsOf(${JSON.stringify(broken)})`)).toBe(inNode.contentsOf(broken));
});

test('DKIM signatures are the same, and pass', async () => {
  const page = await openProbe();
  for (const key of createDkimKeys()) {
    const values = await page.evaluate(`probe.dkimValuesOf(...${JSON.stringify(key)})`);
    expect(values).toMatch(/^pass /);
    expect(values).toBe(await inNode.dkimValuesOf(...key));
  }
});

describeReference('the corpora', () => {
  const paths = referenceFiles('corpus', /\.(eml|msg|tnef)$|msg_.*txt$/);
  test('have the same values', () => expectSameValues(paths.map((path) => reference(path).toString('latin1'))));
});
