import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { blobHash, fetchFromGit } from './git.js';
import { type Manifest, missingFrom, type Source } from './manifest.js';
import { fetchFromWeb, sha256 } from './web.js';

function isUpToDate(folder: string, source: Source): boolean {
  const hashOf = 'url' in source ? sha256 : blobHash;
  return Object.entries(source.files).every(
    ([path, hash]) => existsSync(join(folder, path)) && hashOf(readFileSync(join(folder, path))) === hash,
  );
}

/** Nothing is written until all files of the source have come. */
async function fetchInto(folder: string, source: Source): Promise<void> {
  const contents = 'url' in source ? await fetchFromWeb(source) : fetchFromGit(source);
  for (const [path, content] of contents) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Fetches each source that the folder lacks, and reports a line for each. Returns the names of those that failed. */
export async function fillFolder(
  folder: string,
  manifest: Manifest,
  report: (line: string) => void,
): Promise<string[]> {
  const failed: string[] = [];
  for (const source of manifest.sources) {
    try {
      const isNeeded = !isUpToDate(folder, source);
      if (isNeeded) await fetchInto(folder, source);
      report(`${source.name}: ${isNeeded ? 'fetched' : 'up to date'}`);
    } catch (error) {
      failed.push(source.name);
      report(`${source.name}: FAILED: ${(error as Error).message}`);
    }
  }
  for (const reason of missingFrom(folder, { ...manifest, sources: [] }).values()) report(reason);
  return failed;
}
