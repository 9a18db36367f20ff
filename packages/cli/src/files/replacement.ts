import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { writing } from '../output/failure.js';
import { isInMaildir, withSizes } from '../stores/maildir/names.js';
import { dotLocksOf, isInUse, lockedError, withDotLocks } from '../stores/mbox/lock.js';
import { temporaryIn } from './unfinished.js';

const WAIT_MS = 100;
const MAX_WAIT_MS = 60_000;

/** A new version of a file, written beside it. Nobody sees it before `commit`. */
export class Replacement {
  readonly #target: string;
  readonly #temporary: string;
  readonly #locks: string[];
  readonly #isMbox: boolean;
  readonly #before: fs.Stats;
  #descriptor: number | undefined;

  constructor(path: string, { isMbox }: { isMbox: boolean }) {
    this.#isMbox = isMbox && !isInMaildir(path);
    this.#target = fs.realpathSync(path);
    this.#locks = dotLocksOf(path);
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
      if (this.#isMbox) withDotLocks(this.#locks, () => this.#replace());
      else this.#replace();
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

  #replace(): void {
    if (this.#isMbox ? isInUse(this.#target, this.#before) : this.#locks.some(fs.existsSync)) throw lockedError();
    const { size, mtimeMs } = fs.statSync(this.#target);
    if (size !== this.#before.size || mtimeMs !== this.#before.mtimeMs) {
      throw new Error('changed while it was being read, so it is not replaced; run the command again');
    }
    fs.renameSync(this.#temporary, this.#renameForSize());
  }

  /** The old file is renamed first: if the process is killed then, the next run still finds it in need of repair. */
  #renameForSize(): string {
    if (!isInMaildir(this.#target)) return this.#target;
    const path = join(dirname(this.#target), withSizes(basename(this.#target), fs.readFileSync(this.#temporary)));
    fs.renameSync(this.#target, path);
    return path;
  }

  /** A deliverer that opened the file between the last check and the rename writes to the old one. */
  #copyLateMail(old: number): void {
    for (let waited = 0; this.#isMbox && isInUse(this.#target, this.#before); waited += WAIT_MS) {
      if (waited > MAX_WAIT_MS) throw new Error('was replaced, but a program still has the old file open: restart it');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, WAIT_MS);
    }
    const late = Buffer.alloc(Math.max(0, fs.fstatSync(old).size - this.#before.size));
    if (late.length) this.write(late.subarray(0, fs.readSync(old, late, 0, late.length, this.#before.size)));
  }
}
