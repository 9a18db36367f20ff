// The bytes of a .tar by their position, whether it is a file, gzipped or comes from a pipe.
import { closeSync, openSync } from 'node:fs';
import { NamelessFile, readAt } from '../../files/nameless.js';
import { type Chunks, fileChunks, gunzip } from '../../input/open.js';

export interface Storage {
  /** Gives at most `length` bytes, and none only at the end. */
  readSome(position: number, length: number): Promise<Uint8Array>;
  close(): Promise<void>;
}

export function fileStorage(path: string): Storage {
  const descriptor = openSync(path, 'r');
  return {
    readSome: async (position, length) => readAt(descriptor, position, length),
    close: async () => closeSync(descriptor),
  };
}

/** It can only go forward, so going back starts it again. */
export class GzippedFile implements Storage {
  readonly #path: string;
  #chunks: AsyncIterator<Uint8Array> | undefined;
  #chunk: Uint8Array = new Uint8Array();
  #chunkStart = 0;

  constructor(path: string) {
    this.#path = path;
  }

  async readSome(position: number, length: number): Promise<Uint8Array> {
    if (position < this.#chunkStart) await this.close();
    this.#chunks ??= (await gunzip(fileChunks(this.#path)))[Symbol.asyncIterator]();
    while (position >= this.#chunkStart + this.#chunk.length) {
      const step = await this.#chunks.next();
      if (step.done) return new Uint8Array();
      this.#chunkStart += this.#chunk.length;
      this.#chunk = step.value;
    }
    const start = position - this.#chunkStart;
    return this.#chunk.subarray(start, start + length);
  }

  async close(): Promise<void> {
    await this.#chunks?.return?.();
    this.#chunks = undefined;
    this.#chunk = new Uint8Array();
    this.#chunkStart = 0;
  }
}

const MAX_IN_MEMORY = 32 * 2 ** 20;

/** Holds bytes for later: the first in memory, and the rest in a temporary file that has no name. */
export class Spool implements Storage {
  size = 0;
  /** The system gives it pages only as they are written. */
  readonly #memory = Buffer.allocUnsafeSlow(MAX_IN_MEMORY);
  readonly #file = new NamelessFile();

  async append(chunks: Chunks): Promise<void> {
    for await (const chunk of chunks) {
      const fitting = chunk.subarray(0, Math.max(0, MAX_IN_MEMORY - this.size));
      if (fitting.length) this.#memory.set(fitting, this.size);
      if (fitting.length < chunk.length) this.#file.append(chunk.subarray(fitting.length));
      this.size += chunk.length;
    }
  }

  async readSome(position: number, length: number): Promise<Uint8Array> {
    if (position >= this.size) return new Uint8Array();
    if (position >= MAX_IN_MEMORY) return this.#file.read(position - MAX_IN_MEMORY, length);
    return this.#memory.subarray(position, Math.min(position + length, this.size));
  }

  async close(): Promise<void> {
    this.#file.close();
  }
}

const CHUNK = 64 * 1024;

/** @throws Error if the storage ends too soon. */
export async function* chunksAt(storage: Storage, start: number, size: number): Chunks {
  for (let done = 0; done < size; ) {
    const chunk = await storage.readSome(start + done, Math.min(CHUNK, size - done));
    if (!chunk.length) throw new Error('is cut short');
    done += chunk.length;
    yield chunk;
  }
}

export async function joinChunks(chunks: Chunks): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  for await (const chunk of chunks) pieces.push(chunk);
  return Buffer.concat(pieces);
}
