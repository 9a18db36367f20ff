import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { writing } from '../output/failure.js';

export interface SpoolEntry {
  start: number;
  length: number;
}

/** Keeps values on the disk until they are needed. Its file has no name, so even a killed process leaves nothing. */
export class Spool<Value> {
  #descriptor: number | undefined;
  #size = 0;

  put(value: Value): SpoolEntry {
    const bytes = serialize(value);
    writing(tmpdir(), () => writeFileSync(this.#open(), bytes));
    const start = this.#size;
    this.#size += bytes.length;
    return { start, length: bytes.length };
  }

  get({ start, length }: SpoolEntry): Value {
    const bytes = Buffer.alloc(length);
    readSync(this.#open(), bytes, 0, length, start);
    return deserialize(bytes);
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
