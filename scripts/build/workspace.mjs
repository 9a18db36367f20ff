// Installs and builds what is missing or stale. Plain JavaScript, since it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findStaleTasks, recordBuilt } from './stale.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Turbo's arguments for each thing that can be built. The root's own `build` script is left out, since it calls this. */
export const TARGETS = {
  everything: ['build', 'build:all', '--filter=./packages/*', '--filter=//'],
  command: ['build', '--filter=@imf/cli'],
};

/**
 * Runs the version of pnpm that package.json names. Its output goes to stderr, so that stdout stays the product's.
 * @type {(args: string[]) => void}
 */
function pnpm(args) {
  const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const command = `npx --yes --package=${packageManager} -- pnpm ${args.map((arg) => `"${arg}"`).join(' ')}`;
  // An outer npm passes its flags down (--global, --dry-run); they are not meant for this install.
  const outerFlag = /^npm_config_(global|prefix|local_prefix|dry_run|omit|location)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outerFlag.test(name)));
  env.PATH = `${join(ROOT, 'node_modules', '.bin')}${delimiter}${process.env.PATH}`;
  env.TURBO_TELEMETRY_DISABLED = '1';
  env.TURBO_NO_UPDATE_NOTIFIER = '1';
  if (spawnSync(command, { cwd: ROOT, env, shell: true, stdio: ['ignore', 2, 2] }).status === 0) return;
  throw new Error(`Set-up failed: pnpm ${args.join(' ')}`);
}

/** @type {(manifest: string) => boolean} */
function hasDependencies(manifest) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(manifest, 'utf8'));
  return Object.keys({ ...dependencies, ...devDependencies }).length > 0;
}

/**
 * Installs the dependencies, unless the manifests are as they were at the last install.
 * @type {() => void}
 */
export function install() {
  const folders = ['.', ...readdirSync(join(ROOT, 'packages')).map((name) => join('packages', name))];
  const manifests = folders.map((folder) => join(ROOT, folder, 'package.json')).filter(existsSync);
  const hash = createHash('sha256');
  for (const file of [join(ROOT, 'pnpm-lock.yaml'), ...manifests]) hash.update(readFileSync(file));
  const digest = hash.digest('hex');
  const stamp = join(ROOT, 'node_modules', '.imf-install');
  const isLinked = manifests.filter(hasDependencies).every((path) => existsSync(join(dirname(path), 'node_modules')));
  if (isLinked && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  pnpm(['install', '--frozen-lockfile', '--prod=false']);
  writeFileSync(stamp, digest);
}

/** @type {(target: string[]) => void} */
export function build(target) {
  install();
  const stale = findStaleTasks(ROOT, target);
  if (!stale.length) return;
  // Turbo restores a cached build over what is there, which would leave old chunks beside the new ones.
  for (const { directory } of stale) rmSync(join(ROOT, directory, 'dist'), { recursive: true, force: true });
  const tasks = stale.map(({ taskId }) => taskId);
  pnpm(['exec', 'turbo', 'run', ...tasks, '--output-logs=errors-only']);
  recordBuilt(ROOT, stale);
}
