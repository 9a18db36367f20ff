// Takes single files from a repository. Commits and trees are fetched first, and then only the files that are wanted.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { GitSource } from './manifest.js';

const FULL_COMMIT_LENGTH = 40;
const TIMEOUT_MS = 10 * 60_000;
const MAX_OUTPUT_BYTES = 2 ** 28;
const FETCH = ['fetch', '--quiet', '--no-tags', '--filter=blob:none', 'origin'];

type Git = (args: string[], input?: string) => Buffer;

export const blobHash = (content: Buffer): string =>
  createHash('sha1').update(`blob ${content.length}\0`).update(content).digest('hex');

function gitIn(folder: string): Git {
  // A repository that has gone would otherwise make git ask for a password.
  const env = { ...process.env, GIT_DIR: folder, GIT_TERMINAL_PROMPT: '0' };
  return (args, input) => {
    const options = { env, input, cwd: folder, timeout: TIMEOUT_MS, maxBuffer: MAX_OUTPUT_BYTES };
    const { status, stdout, stderr, error } = spawnSync('git', args, options);
    if (status === 0) return stdout;
    throw new Error(error?.message ?? String(stderr).trim().split('\n')[0]);
  };
}

/** A server gives a commit only by its full name, so an abbreviated one is looked for in all branches. */
function fetchCommit(git: Git, { repository, commit, tag, withHistory }: GitSource): string {
  const isAbbreviated = commit !== undefined && commit.length < FULL_COMMIT_LENGTH;
  const revision = commit ?? `refs/tags/${tag}`;
  const depth = isAbbreviated || withHistory ? [] : ['--depth=1'];
  try {
    git([...FETCH, ...depth, isAbbreviated ? '+refs/heads/*:refs/remotes/origin/*' : revision]);
    return String(git(['rev-parse', '--verify', `${commit ?? 'FETCH_HEAD'}^{commit}`])).trim();
  } catch (error) {
    throw new Error(`cannot get ${commit ?? tag} from ${repository} (${(error as Error).message})`);
  }
}

function hashesAt(git: Git, commit: string, { paths, withHistory }: GitSource): Set<string> {
  const list = withHistory
    ? ['log', '--root', '--raw', '--no-abbrev', '--no-renames', '--format=']
    : ['ls-tree', '-r', '--full-tree'];
  return new Set(String(git([...list, commit, '--', ...paths])).match(/\b[0-9a-f]{40}\b/g));
}

/** Returns the content of each file by its path in the reference folder. */
export function fetchFromGit(source: GitSource): Map<string, Buffer> {
  const folder = mkdtempSync(join(tmpdir(), 'imf-reference-'));
  const git = gitIn(folder);
  try {
    git(['init', '--quiet', '--bare']);
    git(['remote', 'add', 'origin', source.repository]);
    const commit = fetchCommit(git, source);
    const available = hashesAt(git, commit, source);
    const files = Object.entries(source.files);
    const absent = files.filter(([, hash]) => !available.has(hash)).map(([path]) => path);
    if (absent.length) {
      throw new Error(`no file in ${source.paths.join(', ')} at ${commit} has the hash of ${absent.join(', ')}`);
    }
    // One request for all. Left to itself, cat-file would make one for each file.
    const hashes = files.map(([, hash]) => `${hash}\n`).join('');
    git(['-c', 'fetch.negotiationAlgorithm=noop', ...FETCH, '--no-write-fetch-head', '--stdin'], hashes);
    return new Map(files.map(([path, hash]) => [path, git(['cat-file', 'blob', hash])]));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
