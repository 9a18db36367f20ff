// RFC 2045 §6.8
import { CR, LF, SPACE } from '@imf/lexer/internal';
import { nextLine } from '../bytes/lines.js';
import { isNative, quickView, toBinary } from '../bytes/native.js';

export type Allocator = (size: number) => Uint8Array;

/** How far the input has been read, and the output filled. */
interface Progress {
  index: number;
  size: number;
}

/** What the end of one piece of a body leaves for the next. */
export interface Carry {
  bits: number;
  bitCount: number;
  /** Whether padding or an empty line has come since the last line of data. */
  mayEnd: boolean;
  hasData: boolean;
  /** Where the last line started, from the start of the next piece. */
  lineStart: number;
}

export const startCarry = (): Carry => ({ bits: 0, bitCount: 0, mayEnd: false, hasData: false, lineStart: 0 });

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
/** -1 for a byte that is no digit. */
const VALUES = /* @__PURE__ */ Int8Array.from({ length: 256 }, (_, byte) =>
  ALPHABET.indexOf(String.fromCharCode(byte)),
);
const PAD = 0x3d;
const NATIVE_CHUNK = 65_536;

/** A character that base64 lacks, or a space between words. */
const PROSE = /[^A-Za-z\d+/=\s]|\S[ \t]+\S/;
/** A first word that is no whole number of groups, and two more after it. */
const NEVER_ENCODED = /^\s*(\S{4})*\S{1,3} \S+ \S/;

/** Foreign characters are skipped and padding starts a new run, but prose after padding or an empty line ends the data. */
function decodePortably(bytes: Uint8Array, out: Uint8Array, { index, size }: Progress, carry: Carry): Progress {
  let { bits, bitCount, mayEnd } = carry;
  let lineStart = index || carry.lineStart;
  while (index < bytes.length) {
    if (mayEnd && index === lineStart && bytes[index] !== CR && bytes[index] !== LF) {
      if (PROSE.test(toBinary(bytes, index, nextLine(bytes, index)))) break;
      mayEnd = false;
    }
    // The fast path: whole groups of four, which is nearly all data.
    for (; bitCount === 0 && index + 3 < bytes.length; index += 4) {
      const group =
        (VALUES[bytes[index]] << 18) |
        (VALUES[bytes[index + 1]] << 12) |
        (VALUES[bytes[index + 2]] << 6) |
        VALUES[bytes[index + 3]];
      if (group < 0) break;
      out[size++] = group >> 16;
      out[size++] = group >> 8;
      out[size++] = group;
    }
    if (index === bytes.length) break;
    const byte = bytes[index++];
    if (VALUES[byte] >= 0) {
      bits = (bits << 6) | VALUES[byte];
      bitCount += 6;
      if (bitCount < 8) continue;
      bitCount -= 8;
      out[size++] = bits >> bitCount;
    } else if (byte === PAD) {
      bitCount = 0;
      mayEnd = true;
    } else if (byte === LF) {
      const wasEmptyLine = index - lineStart <= (bytes[index - 2] === CR ? 2 : 1);
      mayEnd ||= (size > 0 || carry.hasData) && wasEmptyLine;
      lineStart = index;
    }
  }
  Object.assign(carry, { bits, bitCount, mayEnd, hasData: carry.hasData || size > 0, lineStart: lineStart - index });
  return { index, size };
}

/** Decodes pure base64 into `out` with what the runtime has, and gives the size. Anything else must give a smaller one. */
type NativeDecoder = (text: string, out: Uint8Array) => number;

/** Node takes `-` and `_` for digits. */
function decodeWithBuffer(text: string, out: Uint8Array): number {
  const target = quickView(out);
  return isNative(target) && !text.includes('-') && !text.includes('_') ? target.write(text, 0, 'base64') : 0;
}

interface WithBase64 {
  setFromBase64(text: string): { written: number };
}

function decodeWithUint8Array(text: string, out: Uint8Array): number {
  try {
    return (out as unknown as WithBase64).setFromBase64(text).written;
  } catch {
    return 0;
  }
}

function nativeDecoderFor(bytes: Uint8Array): NativeDecoder | undefined {
  if (isNative(bytes)) return decodeWithBuffer;
  return 'setFromBase64' in bytes ? decodeWithUint8Array : undefined;
}

/** The fast path: a chunk at a time, while the lines are whole, equal and pure, which the output's size proves. */
function decodeNatively(bytes: Uint8Array, out: Uint8Array): Progress {
  const decode = nativeDecoderFor(bytes);
  const stride = nextLine(bytes, 0);
  const width = stride - (bytes[stride - 2] === CR ? 2 : 1);
  const isFullLine = (start: number): boolean =>
    bytes[start + stride - 1] === LF && bytes[start + width] < SPACE && bytes[start + width - 1] !== PAD;
  let index = 0;
  let size = 0;
  while (decode && width > 0 && width % 4 === 0) {
    let end = index;
    while (end - index < NATIVE_CHUNK && isFullLine(end)) end += stride;
    const expected = ((end - index) / stride) * width * 0.75;
    if (!expected || decode(toBinary(bytes, index, end), out.subarray(size)) !== expected) break;
    index = end;
    size += expected;
  }
  return { index, size };
}

/** It stops before the end of the bytes only at prose. */
export function decodeInto(bytes: Uint8Array, out: Uint8Array, carry = startCarry()): Progress {
  const startsAfresh = carry.bitCount === 0 && !carry.mayEnd && carry.lineStart === 0;
  return decodePortably(bytes, out, startsAfresh ? decodeNatively(bytes, out) : { index: 0, size: 0 }, carry);
}

export const SAMPLE_SIZE = 80;

export const wasNeverEncoded = (bytes: Uint8Array): boolean =>
  NEVER_ENCODED.test(toBinary(bytes, 0, Math.min(bytes.length, SAMPLE_SIZE)));

/** For a file. A footer that a list added after the data is left off. */
export function decodeBase64(bytes: Uint8Array, allocate: Allocator): Uint8Array {
  const out = allocate(Math.ceil(bytes.length * 0.75));
  return out.subarray(0, decodeInto(bytes, out).size);
}

/** For a body. Such a footer is kept, and so is text that was labelled base64 and never encoded. */
export function decodeBase64Text(bytes: Uint8Array, allocate: Allocator): Uint8Array {
  if (wasNeverEncoded(bytes)) return bytes;
  const out = allocate(bytes.length);
  const { index, size } = decodeInto(bytes, out);
  const footer = bytes.subarray(index);
  out.set(footer, size);
  return out.subarray(0, size + footer.length);
}
