// The specifications and outside corpora, which are no part of the project.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';

const root = process.env.IMF_REFERENCE_DIR;

export const reference = (path) => readFileSync(join(root, path));

export const referencePath = (path) => join(root, path);

/** The paths of the files in a folder of the reference material; none without it. With it, to find none is an error. */
export function referenceFiles(folder, pattern) {
  if (!root) return [];
  const paths = readdirSync(join(root, folder), { recursive: true })
    .filter((name) => pattern.test(name) && !/SOURCE|LICENSE/i.test(name))
    .sort()
    .map((name) => join(folder, name));
  if (paths.length === 0) throw new Error(`No file in ${join(root, folder)} matches ${pattern}`);
  return paths;
}

/** A suite that needs the reference material. */
export function describeReference(title, suite) {
  if (root) describe(title, suite);
  else test.skip(`${title}: needs IMF_REFERENCE_DIR`);
}
