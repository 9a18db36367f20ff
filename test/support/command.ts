import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const COMMAND = join(ROOT, 'packages/cli/dist/imf.cjs');

/** Runs the built command. */
export function imf(args, { cwd = ROOT, input = '', env = {} } = {}) {
  const options = { cwd, input, env: { ...process.env, FORCE_COLOR: '', NO_COLOR: '', ...env }, maxBuffer: 1 << 28 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], options);
  return { status, bytes: stdout, out: String(stdout), err: String(stderr) };
}

/** A folder with these files, which goes when the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'imf-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const jsonLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** Starts the built command, for a test that deals with it while it runs. */
export const startImf = (args, options) => spawn(process.execPath, [COMMAND, ...args], options);
