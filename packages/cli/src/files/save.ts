// Writes files that appear whole or not at all, and that replace nothing.
import {
  chmodSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { writing } from '../output/failure.js';
import { markFinished, markUnfinished, temporaryIn } from './unfinished.js';

export interface FileDetails {
  mode: number;
  /** In milliseconds since 1970. */
  time?: number;
}

/** Those who may read the files may enter the folder. */
export const folderMode = (mode: number): number => mode | ((mode & 0o444) >> 2);

export function makeFolder(path: string, { mode }: FileDetails): void {
  writing(path, () => mkdirSync(path, { recursive: true, mode: folderMode(mode) }));
}

/** Call it before a source's mail is added to a file, to make the file as private as that source. */
export function restrictMode(path: string, mode: number): void {
  const present = statSync(path).mode & 0o777;
  if ((present & mode) !== present) chmodSync(path, present & mode);
}

/** Writes a hidden file in a folder, and gives its path. */
export function writeTemporary(folder: string, content: Uint8Array, { mode, time = 0 }: FileDetails): string {
  const path = temporaryIn(folder);
  writeFileSync(path, content, { flag: 'wx', mode });
  const seconds = time / 1000;
  if (seconds > 0 && seconds < 2 ** 32) utimesSync(path, seconds, seconds);
  return path;
}

export const isTaken = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** Gives a finished file its name, and says whether that name was free. A rename would replace what is there. */
export function publish(temporary: string, path: string): boolean {
  try {
    linkSync(temporary, path);
  } catch {
    if (isTaken(path)) return false;
    // Some file systems have no links.
    renameSync(temporary, path);
  }
  rmSync(temporary, { force: true });
  return true;
}

function holds(path: string, content: Uint8Array): boolean {
  const stats = lstatSync(path);
  return stats.isFile() && stats.size === content.length && readFileSync(path).equals(content);
}

/** Saves files in a folder. A name that is taken gets a number. After an interruption, what was saved is kept. */
export class Saver {
  readonly #folder: string;
  readonly #counts = new Map<string, number>();
  #isResuming: boolean | undefined;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** `name` may have folders before it. It gives the file's path. */
  save(name: string, content: Uint8Array, details: FileDetails): string {
    const wanted = join(this.#folder, name);
    if (this.#isResuming === undefined || dirname(name) !== '.') makeFolder(dirname(wanted), details);
    this.#isResuming ??= writing(this.#folder, () => markUnfinished(this.#folder));
    const extension = extname(name);
    for (let count = (this.#counts.get(name) ?? 0) + 1; ; count++) {
      const path = count > 1 ? join(dirname(wanted), `${basename(name, extension)} (${count})${extension}`) : wanted;
      if (!writing(path, () => this.#saveAs(path, content, details))) continue;
      // Only names that recur are remembered, but while resuming each file must stand for one message alone.
      if (count > 1 || this.#isResuming) this.#counts.set(name, count);
      return path;
    }
  }

  finish(): void {
    if (this.#isResuming === undefined) return;
    temporaryIn(this.#folder);
    markFinished(this.#folder);
  }

  #saveAs(path: string, content: Uint8Array, details: FileDetails): boolean {
    if (isTaken(path)) return this.#isResuming === true && holds(path, content);
    const temporary = writeTemporary(this.#folder, content, details);
    const isSaved = publish(temporary, path);
    if (!isSaved) rmSync(temporary);
    return isSaved;
  }
}
