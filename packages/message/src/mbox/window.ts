import { LF } from '@imf/lexer/internal';
import { indexOfBytes, quickView, toBinary } from '../bytes/native.js';

const MIN_CAPACITY = 256 * 1024;

/** The stretch of an archive that is in memory. Every position is an offset into the whole archive. */
export class Window {
  /** Whether the archive ends where the window does. */
  isComplete = false;
  /** Messages are views of it, so what has been written to it never changes. */
  #store: Uint8Array = new Uint8Array(0);
  /** The filled part of the store. */
  #bytes: Uint8Array = this.#store;
  #start: number;

  constructor(start: number) {
    this.#start = start;
  }

  get end(): number {
    return this.#start + this.#bytes.length;
  }

  /** Takes the whole archive, without a copy. */
  adopt(archive: Uint8Array): void {
    this.#bytes = quickView(archive);
  }

  /** Adds a chunk. What comes before `keepFrom` may be dropped. */
  append(chunk: Uint8Array, keepFrom: number): void {
    let size = this.#bytes.length;
    if (size + chunk.length > this.#store.length) {
      const kept = this.#bytes.subarray(Math.max(0, keepFrom - this.#start));
      this.#start += size - kept.length;
      size = kept.length;
      this.#store = quickView(new Uint8Array(Math.max(MIN_CAPACITY, size * 2 + chunk.length)));
      this.#store.set(kept);
    }
    this.#store.set(chunk, size);
    this.#bytes = this.#store.subarray(0, size + chunk.length);
  }

  at(position: number): number {
    return this.#bytes[position - this.#start];
  }

  view(start: number, end: number): Uint8Array {
    return this.#bytes.subarray(start - this.#start, end - this.#start);
  }

  /** One character for each byte, as far as the window reaches. */
  text(start: number, end: number): string {
    return toBinary(this.#bytes, start - this.#start, Math.min(end, this.end) - this.#start);
  }

  /** The first line at or after `from` that follows a line end and starts with the needle, or -1. */
  findLineWith(needle: Uint8Array, from: number): number {
    const bytes = this.#bytes;
    // Line ends are too common to be worth searching for first.
    for (let index = Math.max(1, from - this.#start); index <= bytes.length; ) {
      if (needle.length) index = indexOfBytes(bytes, needle, index);
      if (index < 0) break;
      if (bytes[index - 1] === LF) return this.#start + index;
      index = bytes.indexOf(LF, index) + 1 || Infinity;
    }
    return -1;
  }
}
