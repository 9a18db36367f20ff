import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { writing } from '../output/failure.js';
import { isInMaildir, withSizes } from '../stores/maildir/names.js';
import { temporaryIn } from './unfinished.js';

/** A new version of a file, written beside it. Nobody sees it before `commit`. */
export class Replacement {
  readonly #target: string;
  readonly #temporary: string;
  readonly #before: fs.Stats;
  #descriptor: number | undefined;

  constructor(path: string) {
    this.#target = fs.realpathSync(path);
    this.#before = fs.statSync(this.#target);
    this.#temporary = temporaryIn(dirname(this.#target));
  }

  write(bytes: Uint8Array): void {
    writing(this.#target, () => fs.writeFileSync(this.#open(), bytes));
  }

  commit(): void {
    const { mode, atime, mtime } = this.#before;
    if (!(mode & 0o200)) throw new Error('is read-only, so it is not replaced');
    // A Maildir's file has its time of arrival.
    if (isInMaildir(this.#target)) fs.futimesSync(this.#open(), atime, mtime);
    writing(this.#target, () => fs.fsyncSync(this.#open()));
    const old = fs.openSync(this.#target, 'r');
    try {
      this.#requireUnchanged();
      fs.renameSync(this.#temporary, this.#renameForSize());
      this.#copyLateMail(old);
    } finally {
      fs.closeSync(old);
    }
  }

  close(): void {
    if (this.#descriptor !== undefined) fs.closeSync(this.#descriptor);
    fs.rmSync(this.#temporary, { force: true });
  }

  #open(): number {
    if (this.#descriptor !== undefined) return this.#descriptor;
    const { mode, uid, gid } = this.#before;
    this.#descriptor = fs.openSync(this.#temporary, 'ax', 0o600);
    fs.fchmodSync(this.#descriptor, mode);
    if (process.getuid?.() === 0) fs.fchownSync(this.#descriptor, uid, gid);
    return this.#descriptor;
  }

  #requireUnchanged(): void {
    if (fs.existsSync(`${this.#target}.lock`)) throw new Error('is locked by a mail program, so it is not replaced');
    const { size, mtimeMs } = fs.statSync(this.#target);
    if (size !== this.#before.size || mtimeMs !== this.#before.mtimeMs) {
      throw new Error('changed while it was being read, so it is not replaced; run the command again');
    }
  }

  /** The old file is renamed first: if the process is killed then, the next run still finds it in need of repair. */
  #renameForSize(): string {
    if (!isInMaildir(this.#target)) return this.#target;
    const path = join(dirname(this.#target), withSizes(basename(this.#target), fs.readFileSync(this.#temporary)));
    fs.renameSync(this.#target, path);
    return path;
  }

  /** Mail that was delivered between the last check and the rename. */
  #copyLateMail(old: number): void {
    const late = Buffer.alloc(Math.max(0, fs.fstatSync(old).size - this.#before.size));
    if (late.length) this.write(late.subarray(0, fs.readSync(old, late, 0, late.length, this.#before.size)));
  }
}
