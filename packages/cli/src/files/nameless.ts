import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writing } from '../output/failure.js';

/** At most `length` bytes of an open file. */
export function readAt(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
}

/** A temporary file that is made on first use. It has no name, so even a killed process leaves nothing. */
export class NamelessFile {
  #descriptor: number | undefined;

  append(bytes: Uint8Array): void {
    writing(tmpdir(), () => writeFileSync(this.#open(), bytes));
  }

  read(position: number, length: number): Buffer {
    return readAt(this.#open(), position, length);
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #open(): number {
    if (this.#descriptor !== undefined) return this.#descriptor;
    const path = join(tmpdir(), `imf-${randomUUID()}`);
    this.#descriptor = openSync(path, 'wx+', 0o600);
    rmSync(path);
    return this.#descriptor;
  }
}
