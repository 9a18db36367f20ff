// The builds that are compared: a released commit, and the working tree.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** Every commit that was released, the oldest first. */
export const RELEASES = ['13c5ca4', 'c9347d8', '5a7fd67'];

export const WORKING_TREE = fileURLToPath(new URL('../..', import.meta.url));

export type Library = typeof import('../../src/index.js');

export interface Build {
  folder: string;
  library: Library;
}

export const commandOf = (folder: string): string => join(folder, 'packages/cli/dist/imf.cjs');

/** The folder names of a build's packages, without the private ones. */
export function publishedPackages(folder: string): string[] {
  return readdirSync(join(folder, 'packages')).filter((name) => {
    const manifest = join(folder, 'packages', name, 'package.json');
    return existsSync(manifest) && !JSON.parse(readFileSync(manifest, 'utf8')).private;
  });
}

/** Checks a commit out into .releases/ and builds it, unless that is done already. Gives its folder. */
export function buildRelease(commit: string): string {
  const folder = join(WORKING_TREE, '.releases', commit);
  const isBuilt = (): boolean => existsSync(join(folder, 'dist/index.js'));
  if (isBuilt()) return folder;
  // Two test files may want the same release at once, so it gets its name only when it is whole.
  mkdirSync(dirname(folder), { recursive: true });
  const unfinished = mkdtempSync(`${folder}-`);
  try {
    execFileSync('git', ['clone', '--quiet', '--shared', '--no-checkout', WORKING_TREE, unfinished]);
    execFileSync('git', ['checkout', '--quiet', commit], { cwd: unfinished });
    execFileSync(process.execPath, ['scripts/setup.mjs'], { cwd: unfinished, stdio: 'pipe' });
    if (!isBuilt()) {
      rmSync(folder, { recursive: true, force: true });
      renameSync(unfinished, folder);
    }
  } finally {
    rmSync(unfinished, { recursive: true, force: true });
  }
  return folder;
}

export async function loadBuild(folder: string): Promise<Build> {
  return { folder, library: await import(pathToFileURL(join(folder, 'dist/index.js')).href) };
}

export interface CommandResult {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Runs a build's command. Its output has one character for each byte. */
export function runCommand(folder: string, args: string[], cwd = WORKING_TREE): CommandResult {
  const options = { cwd, input: '', encoding: 'latin1', maxBuffer: 2 ** 29 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [commandOf(folder), ...args], options);
  return { status, stdout, stderr };
}
