// Projects outside the checkout, which install the packages as users do.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { publishedPackages } from '../../scripts/compatibility/builds.js';
import { folderWith, ROOT } from '../support/command.js';

export const manifest = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

// npm and vitest tell their children which project they are in, which these installs must not inherit.
const INHERITED = /^(npm_(config_local_prefix|config_loglevel|package_|lifecycle_)|NODE_(ENV|PATH)$|VITEST)/;
export const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));

export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout;
}

export const pnpm = (cwd: string, ...args: string[]): string =>
  run(cwd, 'npx', '--yes', manifest(ROOT).packageManager, ...args);

/** A project with these installed, which goes when the test ends. */
export function project(...specs: string[]): string {
  const folder = folderWith({ 'package.json': '{ "private": true }' });
  run(folder, 'npm', 'install', '--no-audit', ...specs);
  return folder;
}

export const PACKAGES = publishedPackages(ROOT);

/** Packs every package for a file's tests. Gives a function from a package's folder name, or `all`, to its tarball. */
export function usePacked(): (name: string) => string {
  const folder = mkdtempSync(join(tmpdir(), 'imf-packed-'));
  const tarball = (name: string): string => join(folder, `${name}.tgz`);
  beforeAll(() => {
    for (const name of PACKAGES) pnpm(join(ROOT, 'packages', name), 'pack', '--out', tarball(name));
    pnpm(ROOT, 'pack', '--out', tarball('all'));
  });
  afterAll(() => rmSync(folder, { recursive: true }));
  return tarball;
}

/** Compiles a program under each module resolution, and runs it as ESM and as CommonJS. It must print `ok`. */
export function checkProgram(folder: string, program: string): void {
  const tsc = (...args: string[]): string =>
    run(
      folder,
      process.execPath,
      join(ROOT, 'node_modules/typescript/bin/tsc'),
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

export function checkCommand(folder: string): void {
  assert.match(
    run(folder, join(folder, 'node_modules/.bin/imf'), 'show', join(ROOT, 'examples/hello.eml')),
    /Hello from the café/,
  );
  const imf = join(folder, 'node_modules/.bin/imf');
  run(folder, imf, 'convert', join(ROOT, 'examples/hello.eml'), '--to', 'sqlite', '-o', 'mail.db');
  assert.match(run(folder, imf, 'list', 'mail.db', '--search', 'cafe'), /Hello from the café/);
  writeFileSync(join(folder, 'html.eml'), 'Subject: =?cp949?Q?=81A?=\nContent-Type: text/html\n\n<p>a &amp; b');
  assert.equal(run(folder, join(folder, 'node_modules/.bin/imf'), 'show', 'html.eml'), 'Subject: 갂\n\na & b\n');
}
