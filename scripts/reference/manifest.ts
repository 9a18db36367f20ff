// Where the RFCs and corpora come from. sources.json names each source, and files.json the files that are taken from it.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

interface Described {
  name: string;
  licence: string;
  credit: string;
  /** Each file's path in the reference folder, with its hash. */
  files: Record<string, string>;
}

/** A file's hash is what `git hash-object` prints. It is found by that, so it may have another name upstream. */
export interface GitSource extends Described {
  repository: string;
  /** In full where that is known: for an abbreviated one, the whole list of commits is fetched. */
  commit?: string;
  /** In place of `commit`. The hashes still pin the content. */
  tag?: string;
  /** The folders or files of the repository in which to look. */
  paths: string[];
  /** Also looks in earlier commits. A public-inbox archive holds one message in each. */
  withHistory?: boolean;
}

/** A file's hash is its SHA-256. */
export interface WebSource extends Described {
  /** The address of a folder that has the files under the same names. */
  url: string;
}

export type Source = GitSource | WebSource;

export interface Manifest {
  sources: Source[];
  /** Files that tests read and that cannot be fetched, each with the reason. */
  unobtainable: Record<string, string>;
}

const readJson = (name: string) => JSON.parse(readFileSync(new URL(name, import.meta.url), 'utf8'));

export function readManifest(): Manifest {
  const { sources, unobtainable } = readJson('sources.json');
  const files = readJson('files.json');
  return {
    sources: Object.keys(sources).map((name) => ({ name, ...sources[name], files: files[name] })),
    unobtainable,
  };
}

/** Each file that the folder lacks, with a phrase that says why. All files of one source share their phrase. */
export function missingFrom(folder: string, { sources, unobtainable }: Manifest): Map<string, string> {
  const reasons = [
    ...sources.flatMap(({ name, files }) =>
      Object.keys(files).map((path) => [path, `${name} has not been fetched`] as const),
    ),
    ...Object.entries(unobtainable).map(([path, reason]) => [path, `${path} cannot be fetched: ${reason}`] as const),
  ];
  return new Map(reasons.filter(([path]) => !existsSync(join(folder, path))));
}
