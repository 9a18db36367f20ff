// Installs and builds whatever is missing or stale. Plain JavaScript, since it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const packages = readdirSync(join(root, 'packages')).map((name) => join('packages', name));
const projects = ['.', ...packages].filter((folder) => existsSync(join(root, folder, 'package.json')));

/** @type {(name: string) => string[]} */
const inEachProject = (name) => projects.map((folder) => join(folder, name));

/** @type {(folder: string) => string[]} */
const sourcesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && !name.endsWith('.test.ts'))
    .sort()
    .map((name) => join(folder, name));

/**
 * Runs a command with its output on stderr, so that stdout stays the product's.
 * @type {(command: string) => void}
 */
function run(command) {
  // An outer npm passes its flags down (--global, --dry-run); they are not meant for this install.
  const outerFlag = /^npm_config_(global|prefix|local_prefix|dry_run|omit|location)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outerFlag.test(name)));
  env.PATH = `${join(root, 'node_modules', '.bin')}${delimiter}${process.env.PATH}`;
  env.TURBO_TELEMETRY_DISABLED = '1';
  env.TURBO_NO_UPDATE_NOTIFIER = '1';
  if (spawnSync(command, { cwd: root, env, shell: true, stdio: ['ignore', 2, 2] }).status === 0) return;
  console.error(`Set-up failed: ${command}`);
  process.exit(2);
}

/**
 * Runs a command unless its outputs exist and its inputs are as they were when it last ran.
 * @type {(name: string, inputs: string[], outputs: string[], command: string) => void}
 */
function step(name, inputs, outputs, command) {
  const hash = createHash('sha256');
  for (const file of inputs) hash.update(file).update(readFileSync(join(root, file)));
  const digest = hash.digest('hex');
  const stamp = join(root, 'node_modules', `.imf-${name}`);
  const complete = outputs.every((output) => existsSync(join(root, output)));
  if (complete && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  run(command);
  writeFileSync(stamp, digest);
}

// pnpm runs `prepare` in the middle of its own install. Only npm, installing from git, needs it.
const isInPnpmInstall = process.argv[2] === '--prepare' && process.env.npm_config_user_agent?.startsWith('pnpm');
// The root is a package of the workspace, so turbo runs its `build` script too, which is this one.
const isInTurbo = process.env.TURBO_HASH !== undefined;

if (!isInPnpmInstall && !isInTurbo) {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const withPnpm = `npx --yes --package=${packageManager} --`;
  const manifests = ['pnpm-lock.yaml', ...inEachProject('package.json')];
  const settings = [
    'tsconfig.base.json',
    'scripts/tsup.ts',
    'scripts/keep-constants.ts',
    'scripts/licences.ts',
    ...inEachProject('tsup.config.ts'),
  ];
  const sources = inEachProject('src').flatMap(sourcesIn);
  step('install', manifests, inEachProject('node_modules'), `${withPnpm} pnpm install --frozen-lockfile --prod=false`);
  step(
    'build',
    [...manifests, ...settings, ...sources],
    inEachProject('dist'),
    `${withPnpm} pnpm exec turbo run build build:all --output-logs=errors-only`,
  );
}
