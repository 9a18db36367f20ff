import { countLineEnds } from './lines.js';
import type { Chunks } from './open.js';

/** Keeps the bytes that pass to an archive's reader until they are taken, for what lies between the messages. */
export class Tape {
  readonly #queue: Uint8Array[] = [];
  #position: number;
  #line: number;

  /** Where in the file the recording starts. */
  constructor({ position, line } = { position: 0, line: 1 }) {
    this.#position = position;
    this.#line = line;
  }

  async *record(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      this.#queue.push(chunk);
      yield chunk;
    }
  }

  /** The bytes from the last offset taken up to this one. */
  take(offset: number): Uint8Array[] {
    const taken: Uint8Array[] = [];
    while (this.#queue.length && this.#position < offset) {
      const [chunk] = this.#queue;
      const size = Math.min(chunk.length, offset - this.#position);
      taken.push(chunk.subarray(0, size));
      if (size < chunk.length) this.#queue[0] = chunk.subarray(size);
      else this.#queue.shift();
      this.#position += size;
    }
    return taken;
  }

  /** The line that an offset is on. It takes the bytes before it. */
  lineAt(offset: number): number {
    for (const chunk of this.take(offset)) this.#line += countLineEnds(chunk);
    return this.#line;
  }
}
