/** A file is not of the format, is cut short, or contradicts itself. */
export class DamagedFileError extends Error {
  override name = 'DamagedFileError';
}

export function toBytes(input: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (typeof input?.byteLength === 'number') return new Uint8Array(input);
  throw new TypeError('An Outlook file must be a Uint8Array or an ArrayBuffer');
}

/** Little-endian, with zeros for what lies past the end. */
export const uint16At = (bytes: Uint8Array, at: number): number => bytes[at] | (bytes[at + 1] << 8);
export const uint32At = (bytes: Uint8Array, at: number): number =>
  uint16At(bytes, at) + uint16At(bytes, at + 2) * 2 ** 16;

export const decodeUtf16 = (bytes: Uint8Array): string => new TextDecoder('utf-16le').decode(bytes);
export const encodeUtf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** For finding ASCII in bytes: each byte is one character. */
export const asSingleBytes = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes);

export function hasEightBitBytes(bytes: Uint8Array): boolean {
  for (let index = 0; index < bytes.length; index++) if (bytes[index] > 0x7f) return true;
  return false;
}

export function concat(pieces: (Uint8Array | string)[]): Uint8Array {
  const arrays = pieces.map((piece) => (typeof piece === 'string' ? encodeUtf8(piece) : piece));
  const joined = new Uint8Array(arrays.reduce((size, { length }) => size + length, 0));
  let offset = 0;
  for (const array of arrays) {
    joined.set(array, offset);
    offset += array.length;
  }
  return joined;
}

/** Reads forward, and never believes a length that reaches past the end. */
export class ByteReader {
  readonly #bytes: Uint8Array;
  readonly #what: string;
  #position = 0;

  constructor(bytes: Uint8Array, what: string) {
    this.#bytes = bytes;
    this.#what = what;
  }

  get remaining(): number {
    return this.#bytes.length - this.#position;
  }

  get rest(): Uint8Array {
    return this.#bytes.subarray(this.#position);
  }

  take(length: number): Uint8Array {
    if (length > this.remaining) throw new DamagedFileError(`${this.#what} is cut short, or states a wrong length`);
    this.#position += length;
    return this.#bytes.subarray(this.#position - length, this.#position);
  }

  /** With the padding to a multiple of 4. */
  takePadded(length: number): Uint8Array {
    const taken = this.take(length);
    this.take(Math.min(-length & 3, this.remaining));
    return taken;
  }

  uint16(): number {
    return uint16At(this.take(2), 0);
  }

  uint32(): number {
    return uint32At(this.take(4), 0);
  }
}
