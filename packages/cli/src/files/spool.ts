import { deserialize, serialize } from 'node:v8';
import { NamelessFile } from './nameless.js';

export interface SpoolEntry {
  start: number;
  length: number;
}

/** Keeps values on the disk until they are needed. */
export class Spool<Value> {
  readonly #file = new NamelessFile();
  #size = 0;

  put(value: Value): SpoolEntry {
    const bytes = serialize(value);
    this.#file.append(bytes);
    const start = this.#size;
    this.#size += bytes.length;
    return { start, length: bytes.length };
  }

  get({ start, length }: SpoolEntry): Value {
    return deserialize(this.#file.read(start, length));
  }

  close(): void {
    this.#file.close();
  }
}
