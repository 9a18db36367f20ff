// Bytes that come piece by piece, and only when they are asked for.
import { concatBytes, quickView } from '../bytes/native.js';

/** Gives the next piece, which is never empty, or `undefined` at the end. */
export type Read = () => Promise<Uint8Array | undefined>;

/** How far into a body a recovery may look. */
export const LOOK_AHEAD = 2 ** 20;

export const NOTHING = /* @__PURE__ */ new Uint8Array(0);

export const join = (held: Uint8Array, piece: Uint8Array): Uint8Array =>
  held.length ? quickView(concatBytes([held, piece])) : piece;

export function startingWith(first: Uint8Array, read: Read): Read {
  let waiting: Uint8Array | undefined = first.length ? first : undefined;
  return async () => {
    const piece = waiting;
    waiting = undefined;
    return piece ?? read();
  };
}

export async function skipAll(read: Read): Promise<void> {
  while (await read());
}

export async function readAll(read: Read): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  for (let piece = await read(); piece; piece = await read()) pieces.push(piece);
  return concatBytes(pieces);
}

/** The start of an entity, held while its header and structure are found. */
export class Window {
  readonly #read: Read;
  #buffer: Uint8Array = NOTHING;
  #length = 0;
  hasEnded = false;

  constructor(read: Read) {
    this.#read = read;
  }

  get bytes(): Uint8Array {
    return this.#buffer.subarray(0, this.#length);
  }

  /** Reads until it holds `size` bytes, or the test passes, or nothing is left. */
  async fill(size: number, isEnough: (bytes: Uint8Array) => boolean = () => false): Promise<void> {
    while (!this.hasEnded && this.#length < size && !isEnough(this.bytes)) {
      const piece = await this.#read();
      if (piece) this.#append(piece);
      else this.hasEnded = true;
    }
  }

  /** All from an offset on, and all that is still to come. */
  from(offset: number): Read {
    return startingWith(this.bytes.subarray(offset), this.#read);
  }

  #append(piece: Uint8Array): void {
    const length = this.#length + piece.length;
    if (!this.#length) this.#buffer = piece;
    else {
      if (length > this.#buffer.length) {
        const larger = quickView(new Uint8Array(2 * length));
        larger.set(this.bytes);
        this.#buffer = larger;
      }
      this.#buffer.set(piece, this.#length);
    }
    this.#length = length;
  }
}
