// Reads a base64 attachment in Chromium, beside postal-mime.
import assert from 'node:assert/strict';
import { buildSync } from 'esbuild';
import { launchChromium } from '../test/support/chromium.js';

const PROGRAM = `import PostalMime from 'postal-mime';
import { composeMessage, parseMessage } from './dist/index.js';
const content = Uint8Array.from({ length: 10e6 }, (_, index) => Math.imul(index, 0x9e3779b1) >>> 24);
const bytes = composeMessage({ from: 'a@example.org', attachments: [{ content }] }).toBytes();
async function rate(read) {
  const times = [];
  for (let round = 0; round < 7; round++) {
    const start = performance.now();
    await read();
    times.push(performance.now() - start);
  }
  return Math.round(bytes.length / 1000 / times.sort((a, b) => a - b)[3]);
}
globalThis.measure = async () => {
  const ours = () => parseMessage(bytes).attachments[0].content;
  const rates = { imf: await rate(ours), 'postal-mime': await rate(() => PostalMime.parse(bytes)) };
  const hadMethod = 'setFromBase64' in bytes;
  delete Uint8Array.prototype.setFromBase64;
  return { hadMethod, ...rates, 'imf without setFromBase64': await rate(ours) };
};`;

const { outputFiles } = buildSync({
  stdin: { contents: PROGRAM, resolveDir: '.' },
  bundle: true,
  write: false,
  logLevel: 'error',
});
const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  const { hadMethod, ...rates }: Record<string, number> = await page.evaluate('measure()');
  assert(hadMethod, 'This Chromium lacks setFromBase64');
  console.log(`Chromium ${browser.version()}, in MB/s:`, rates);
} finally {
  await browser.close();
}
