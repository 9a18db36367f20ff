import { closeSync, fchmodSync, fstatSync, fsyncSync, openSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { OutputError, writing } from '../output/failure.js';
import { isTaken, publish } from './save.js';
import { temporaryIn } from './unfinished.js';

const alreadyExists = (path: string): OutputError => new OutputError({ code: 'EEXIST' }, path);

/** A file that is written bit by bit, and gets its name only when it is whole. */
export class NewFile {
  readonly #path: string;
  readonly #temporary: string;
  readonly #descriptor: number;
  #mode: number;

  constructor(path: string, mode = 0o666) {
    if (isTaken(path)) throw alreadyExists(path);
    this.#path = path;
    this.#temporary = writing(path, () => temporaryIn(dirname(path)));
    this.#descriptor = writing(path, () => openSync(this.#temporary, 'wx', mode));
    this.#mode = fstatSync(this.#descriptor).mode & 0o777;
  }

  /** Before a source's mail is written, the file becomes as private as that source. */
  restrictTo(mode: number): void {
    if ((this.#mode & mode) === this.#mode) return;
    this.#mode &= mode;
    fchmodSync(this.#descriptor, this.#mode);
  }

  write(bytes: Uint8Array): void {
    writing(this.#path, () => writeFileSync(this.#descriptor, bytes));
  }

  commit(): void {
    writing(this.#path, () => {
      fsyncSync(this.#descriptor);
      closeSync(this.#descriptor);
      if (!publish(this.#temporary, this.#path)) throw alreadyExists(this.#path);
    });
  }
}
