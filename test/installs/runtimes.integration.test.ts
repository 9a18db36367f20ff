// Runs one program, on all the libraries as they are installed, in each runtime that the README names.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROOT } from '../support/command.js';
import { createDkimKeys } from '../support/dkim-keys.js';
import { PACKAGES, run, usePacked } from './project.js';

/** The newest Miniflare needs Node 22. */
const RUNTIME_PACKAGES = ['jest@30', 'bun@1', 'deno@2', 'miniflare@3', 'old-typescript@npm:typescript@5.0'];

const NAMES = {
  body: 'htmlOf, textOf',
  bounce: 'classifyMessage',
  dkim: 'signDkim, verifyDkim',
  message: 'readMessage',
  outlook: 'unpackTnef',
};

const WORK = `async function work() {
  const source = 'Subject: =?cp949?Q?=81A?=\\nContent-Type: text/html\\n\\n<p style="color:red" onclick=x>a';
  const message = unpackTnef(await readMessage(new Blob([source])));
  const bytes = await new Response(message.toBytes()).arrayBuffer();
  for (const [privateKey, record] of ${JSON.stringify(createDkimKeys())}) {
    const signed = await signDkim('From: a@x.org\\n\\nHi', { domain: 'x.org', selector: 's', privateKey });
    const [{ result, reason }] = await verifyDkim(signed, { resolveTxt: async () => [[record]] });
    if (result !== 'pass') return reason;
  }
  const isSafe = htmlOf(message).includes('<p style="color:red">');
  return [message.subject, textOf(message), isSafe, classifyMessage(message).kind, bytes.byteLength === source.length].join();
}`;
const EXPECTED = '갂,a,true,ordinary,true';

const lines = (line: (name: string, names: string) => string): string =>
  Object.entries(NAMES)
    .map(([name, names]) => `${line(name, names)}\n`)
    .join('');
const ESM = lines((name, names) => `import { ${names} } from '@imf/${name}';`) + WORK;
const COMMONJS = lines((name, names) => `const { ${names} } = require('@imf/${name}');`) + WORK;

const FILES = {
  'package.json': '{ "private": true }',
  'work.mjs': `${ESM}\nconsole.log(await work());`,
  'work.cjs': `${COMMONJS}\nwork().then(console.log);`,
  'work.mts': ESM,
  'work.test.js': `${COMMONJS}\ntest('work', async () => expect(await work()).toBe('${EXPECTED}'));`,
  'worker.mjs': `${ESM}\nexport default { fetch: async () => new Response(await work()) };`,
  'miniflare.mjs': `import { Miniflare } from 'miniflare';
const worker = new Miniflare({ modules: true, scriptPath: 'bundle.mjs', host: '127.0.0.1', cf: false });
console.log(await (await worker.dispatchFetch('http://127.0.0.1/')).text());
await worker.dispose();`,
};

const tarball = usePacked();
const folder = mkdtempSync(join(tmpdir(), 'imf-runtimes-'));
const bin = (name: string): string => join(folder, 'node_modules/.bin', name);

beforeAll(() => {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  run(folder, 'npm', 'install', '--no-audit', ...PACKAGES.map(tarball), ...RUNTIME_PACKAGES);
});
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ['Node without require of ESM', process.execPath, '--no-experimental-require-module', 'work.cjs'],
  ['Bun', bin('bun'), 'work.mjs'],
  ['Deno', bin('deno'), 'run', '--allow-read', '--allow-env', 'work.mjs'],
])('the libraries work in %s', (_, command, ...args) => {
  expect(run(folder, command, ...args).trim()).toBe(EXPECTED);
});

test('the libraries work in a Cloudflare Worker', () => {
  // As Wrangler bundles a Worker.
  buildSync({
    entryPoints: [join(folder, 'worker.mjs')],
    outfile: join(folder, 'bundle.mjs'),
    conditions: ['workerd', 'worker', 'browser'],
    format: 'esm',
    bundle: true,
  });
  expect(run(folder, process.execPath, 'miniflare.mjs').trim()).toBe(EXPECTED);
});

test('the libraries work in Jest', () => {
  expect(JSON.parse(run(folder, bin('jest'), '--json', 'work.test.js'))).toMatchObject({ numPassedTests: 1 });
});

test.each([
  ['TypeScript 5.0', join(folder, 'node_modules/old-typescript')],
  ['our own TypeScript', join(ROOT, 'node_modules/typescript')],
])('the types compile under %s', (_, compiler) => {
  const flags = ['--strict', '--noEmit', '--target', 'es2022', '--module', 'node16', '--typeRoots', 'none'];
  expect(run(folder, process.execPath, join(compiler, 'bin/tsc'), ...flags, 'work.mts')).toBe('');
});
