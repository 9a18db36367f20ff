// Installs the packages as users do, in folders outside the checkout. The git install is of the last commit.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

import { checkRuntimes, RUNTIME_PACKAGES } from './installs/runtimes.js';

const root = process.cwd();
const scratch = mkdtempSync(join(tmpdir(), 'imf-installs-'));
const manifest = (folder: string): Record<string, string> =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
// npm tells its scripts which project they are in, which these installs must not inherit.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_local_prefix|config_loglevel|package_|lifecycle_)/.test(name),
  ),
);

const run = (cwd: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
const pnpm = (cwd: string, ...args: string[]): string =>
  run(cwd, 'npx', '--yes', manifest(root).packageManager, ...args);

function project(name: string, ...specs: string[]): string {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', 'install', '--no-audit', ...specs);
  return folder;
}

/** Compiles a program under each module resolution, and runs it as ESM and as CommonJS. It must print `ok`. */
function checkProgram(folder: string, program: string): void {
  const tsc = (...args: string[]): string =>
    run(
      folder,
      process.execPath,
      join(root, 'node_modules/typescript/bin/tsc'),
      '--strict',
      '--target',
      'es2022',
      ...args,
    );
  for (const file of ['use.mts', 'use.cts']) writeFileSync(join(folder, file), program);
  tsc('--module', 'node16', 'use.mts', 'use.cts');
  tsc('--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit', 'use.mts');
  for (const file of ['use.mjs', 'use.cjs']) assert.equal(run(folder, process.execPath, file), 'ok\n');
}

function checkCommand(folder: string): void {
  assert.match(
    run(folder, join(folder, 'node_modules/.bin/imf'), 'show', join(root, 'examples/hello.eml')),
    /Hello from the café/,
  );
  writeFileSync(join(folder, 'html.eml'), 'Subject: =?cp949?Q?=81A?=\nContent-Type: text/html\n\n<p>a &amp; b');
  assert.equal(run(folder, join(folder, 'node_modules/.bin/imf'), 'show', 'html.eml'), 'Subject: 갂\n\na & b\n');
}

const ADDRESS_PROGRAM = `import { type Address, parseAddressList } from '@imf/address';
const list: Address[] = parseAddressList('=?cp949?Q?=81A?= <a@x>').value;
// @ts-expect-error The forms of 1977 are in the type only for those who ask for them.
const old: Address[] = parseAddressList('a at x', { dialect: 'rfc733' }).value;
console.log(list[0].name === '갂' && old.length ? 'ok' : list);`;

const messageProgram = (from: (name: string) => string): string => `import { LimitError } from '${from('lexer')}';
import { toDate } from '${from('datetime')}';
import { createReply, Message, parseMessage } from '${from('message')}';
import { readMbox } from '${from('message')}/mbox';
(async () => {
  for await (const { message } of readMbox('From a@x Mon Mar  4 10:00:00 2024\\nFrom: a@x\\n')) {
    const { date } = createReply(message, { from: 'b@x' }, { now: () => new Date(0) });
    try {
      parseMessage('A: b', { maxMessageSize: 1 });
    } catch (error) {
      console.log(message instanceof Message && error instanceof LimitError && date && +toDate(date) === 0 ? 'ok' : error);
    }
  }
})();`;

/** For each package above @imf/message, something that is true of a message that says "a". */
const APPLICATIONS = {
  body: "library.htmlOf(message).includes('<p>a</p>')",
  bounce: "library.classifyMessage(message).kind === 'ordinary'",
  dkim: "typeof library.verifyDkim === 'function'",
  outlook: 'library.unpackTnef(message) === message',
};

const applicationProgram = (
  name: string,
  base: string,
  test: string,
): string => `import * as library from '@imf/${name}';
import { parseMessage } from '@imf/${base}';
const message = parseMessage('From: a@x\\nContent-Type: text/html\\n\\n<p>a');
console.log(${test} ? 'ok' : 'wrong');`;

const compatProgram = (base: string): string => `import { simpleParser } from '${base}/mailparser';
import PostalMime from '${base}/postal-mime';
Promise.all([simpleParser('Content-Type: text/html\\n\\n<p>a.org'), PostalMime.parse('Subject: b')]).then(([mail, email]) =>
  console.log(mail.textAsHtml?.includes('href') && email.subject === 'b' ? 'ok' : [mail, email]));`;

function checkPacked(): void {
  const tarballs = new Map<string, string>();
  const tools = project('tools', 'publint@0.3', '@arethetypeswrong/cli@0.18');
  for (const name of [...readdirSync('packages'), 'all']) {
    const tarball = join(scratch, `${name}.tgz`);
    pnpm(name === 'all' ? root : join(root, 'packages', name), 'pack', '--out', tarball);
    run(tools, 'npx', 'publint', '--strict', tarball);
    if (name !== 'cli') run(tools, 'npx', 'attw', tarball);
    if (name !== 'all') tarballs.set(name, tarball);
  }
  console.log('publint and arethetypeswrong are clean.');
  checkProgram(project('address', join(scratch, 'lexer.tgz'), join(scratch, 'address.tgz')), ADDRESS_PROGRAM);
  const all = project('packed', ...tarballs.values());
  checkProgram(
    all,
    messageProgram((name) => `@imf/${name}`),
  );
  checkCommand(project('cli', join(scratch, 'cli.tgz')));
  checkProgram(project('compat', ...tarballs.values(), '@types/node@20'), compatProgram('@imf/compat'));
  for (const name of tarballs.keys())
    for (const file of ['README.md', 'LICENSE']) assert(existsSync(join(all, 'node_modules/@imf', name, file)));
  console.log('The packed packages work from ESM, CommonJS and TypeScript.');

  const below = ['lexer', 'address', 'datetime', 'message'].map((name) => join(scratch, `${name}.tgz`));
  for (const [name, test] of Object.entries(APPLICATIONS)) {
    checkProgram(project(name, ...below, join(scratch, `${name}.tgz`)), applicationProgram(name, 'message', test));
  }
  console.log('Each package above @imf/message works without the others.');
  checkRuntimes(project('runtimes', ...tarballs.values(), ...RUNTIME_PACKAGES), run);
}

function checkGitInstall(): void {
  const folder = project('git', `git+${pathToFileURL(root)}`, '@types/node@20');
  checkProgram(folder, compatProgram('@imf/all'));
  checkProgram(
    folder,
    messageProgram(() => '@imf/all'),
  );
  checkProgram(folder, applicationProgram('all', 'all', Object.values(APPLICATIONS).join(' && ')));
  checkCommand(folder);
  console.log('An install from git gives @imf/all and imf.');
}

function checkRelease(): void {
  const clone = join(scratch, 'clone');
  run(scratch, 'git', 'clone', '--quiet', root, clone);
  const versions = (): string[] =>
    ['packages/lexer', 'packages/address', 'packages/cli', '.'].map((folder) => manifest(join(clone, folder)).version);
  for (const name of readdirSync(join(clone, '.changeset')))
    if (name.endsWith('.md')) rmSync(join(clone, '.changeset', name));
  writeFileSync(join(clone, '.changeset/trial.md'), "---\n'@imf/address': minor\n'@imf/all': minor\n---\n\nA trial.\n");
  const before = versions();
  run(clone, process.execPath, join(root, 'node_modules/@changesets/cli/bin.js'), 'version');
  assert.deepEqual(
    versions().map((version, index) => version !== before[index]),
    [false, true, false, true],
  );
  const published = pnpm(
    root,
    'publish',
    '--recursive',
    '--force',
    '--dry-run',
    '--no-git-checks',
    '--access',
    'public',
  );
  for (const name of ['@imf/cli', '@imf/all']) assert(published.includes(name), `${name} is not published`);
  console.log('changeset version and a dry-run publish work.');
}

try {
  checkPacked();
  checkGitInstall();
  checkRelease();
} catch (error) {
  console.error((error as { stdout?: string }).stdout ?? '');
  throw error;
} finally {
  rmSync(scratch, { recursive: true });
}
