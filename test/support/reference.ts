// The specifications and outside corpora, which are no part of the project. `npm run reference` fetches them.
// A test that asks for a file which the manifest knows and the folder lacks is skipped. Any other missing file is an error.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { missingFrom, readManifest } from '../../scripts/reference/manifest.js';
import { skipCurrentTest } from './skip.js';

const root = process.env.IMF_REFERENCE_DIR;
const missing = root ? missingFrom(root, readManifest()) : new Map();

/** `describeReference` makes a skipped test of it. */
class MissingReference extends Error {}

function need(isNeeded) {
  const reasons = new Set([...missing].filter(([path]) => isNeeded(path)).map(([, reason]) => reason));
  if (!reasons.size) return;
  const reason = [...reasons].join('; ');
  skipCurrentTest(reason);
  throw new MissingReference(reason);
}

/** Skips a `describeReference` unless the folder is whole. A suite needs this if a `describe` inside it reads files. */
export const needReference = (folder) => need((path) => path.startsWith(`${folder}/`));

export function referencePath(path) {
  need((other) => other === path);
  return join(root, path);
}

export const reference = (path) => readFileSync(referencePath(path));

/** The paths of the files in a folder of the reference material; none without it. With it, to find none is an error. */
export function referenceFiles(folder, pattern) {
  if (!root) return [];
  const isWanted = (name) => pattern.test(name) && !/SOURCE|LICENSE/i.test(name);
  need((path) => path.startsWith(`${folder}/`) && isWanted(path.slice(folder.length + 1)));
  const names = readdirSync(join(root, folder), { recursive: true }).filter(isWanted);
  if (names.length === 0) throw new Error(`No file in ${join(root, folder)} matches ${pattern}`);
  return names.sort().map((name) => join(folder, name));
}

const skippedTest = (title, reason) => test(title, ({ skip }) => skip(reason));

/** A suite that needs the reference material. */
export function describeReference(title, suite) {
  if (!root) return skippedTest(title, 'IMF_REFERENCE_DIR is not set');
  describe(title, () => {
    try {
      suite();
    } catch (error) {
      if (!(error instanceof MissingReference)) throw error;
      skippedTest('the suite', error.message);
    }
  });
}
