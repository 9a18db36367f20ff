import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';

const MAX_STEM_BYTES = 180;

/** A name from a message as one plain, visible file name that is legal on Linux, macOS and Windows. */
export function safeFileName(name: string): string {
  const last = name.split(/[/\\]/).findLast((part) => /[^.\s]/.test(part)) ?? '';
  const plain = last
    .slice(-1000)
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029<>:"|?*]/gu, '_')
    .replace(/^[.\s-]+|[.\s]+$/g, '');
  const extension = extname(plain).length <= 16 ? extname(plain) : '';
  const stem = [...plain.slice(0, plain.length - extension.length)].slice(0, MAX_STEM_BYTES);
  while (Buffer.byteLength(stem.join('')) > MAX_STEM_BYTES) stem.pop();
  return (stem.join('') + extension).replace(/^(?=(con|prn|aux|nul|com\d|lpt\d) *(\.|$))/i, '_');
}

/** Makes a function that saves files in a folder and gives their paths. A name that is taken gets a number. */
export function createSaver(folder: string): (name: string, content: Uint8Array) => string {
  const counts = new Map<string, number>();
  return (name, content) => {
    const extension = extname(name);
    for (let count = (counts.get(name) ?? 0) + 1; ; count++) {
      const path = join(folder, count > 1 ? `${basename(name, extension)} (${count})${extension}` : name);
      try {
        // `wx` follows no link and replaces nothing.
        writeFileSync(path, content, { flag: 'wx' });
        counts.set(name, count);
        return path;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      }
    }
  };
}

/** A new version of a file, written beside it. Nobody sees it before `commit`. */
export class Replacement {
  readonly #target: string;
  readonly #temporary: string;
  readonly #descriptor: number;
  readonly #before: string;

  constructor(path: string) {
    this.#target = realpathSync(path);
    this.#temporary = join(dirname(this.#target), `.imf-${process.pid}-${Date.now()}`);
    this.#before = this.#fingerprint();
    const { mode, uid, gid } = statSync(this.#target);
    this.#descriptor = openSync(this.#temporary, 'wx', 0o600);
    fchmodSync(this.#descriptor, mode);
    if (process.getuid?.() === 0) fchownSync(this.#descriptor, uid, gid);
  }

  #fingerprint(): string {
    const { size, mtimeMs } = statSync(this.#target);
    return `${size} ${mtimeMs}`;
  }

  write(bytes: Uint8Array): void {
    writeFileSync(this.#descriptor, bytes);
  }

  commit(): void {
    fsyncSync(this.#descriptor);
    // Mail delivered meanwhile would be lost.
    if (this.#fingerprint() !== this.#before) throw new Error('changed while it was being read, so it is not replaced');
    renameSync(this.#temporary, this.#target);
  }

  close(): void {
    closeSync(this.#descriptor);
    rmSync(this.#temporary, { force: true });
  }
}
