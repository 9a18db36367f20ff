// RFC 2045 §6.8
import { CR, LF } from '@imf/lexer/internal';
import { nextLine } from '../bytes/lines.js';
import { isNative, quickView, toBinary } from '../bytes/native.js';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const VALUES = /* @__PURE__ */ Int8Array.from({ length: 256 }, (_, byte) =>
  ALPHABET.indexOf(String.fromCharCode(byte)),
);
const PAD = 61;
const CHUNK = 65_536;

/** Whether the line at `index` is prose, as in a footer that a list added after the data. */
function isProse(bytes: Uint8Array, index: number): boolean {
  return /[^A-Za-z\d+/=\s]|\S[ \t]+\S/.test(toBinary(bytes, index, nextLine(bytes, index)));
}

/**
 * Decodes from `index` into `out` at `size`, and gives the new size and where the data ended. Foreign characters are
 * skipped and padding starts a new run, but prose after padding or an empty line ends the data.
 */
function decodePortably(bytes: Uint8Array, index: number, out: Uint8Array, size: number): [size: number, end: number] {
  let bits = 0;
  let count = 0;
  let mayEnd = false;
  let lineStart = index;
  while (index < bytes.length) {
    if (mayEnd && index === lineStart && bytes[index] !== CR && bytes[index] !== LF) {
      if (isProse(bytes, index)) break;
      mayEnd = false;
    }
    // Whole groups of four, which is nearly all data.
    for (; count === 0 && index + 3 < bytes.length; index += 4) {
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
      count += 6;
      if (count < 8) continue;
      count -= 8;
      out[size++] = bits >> count;
    } else if (byte === PAD) {
      count = 0;
      mayEnd = true;
    } else if (byte === LF) {
      mayEnd ||= size > 0 && index - lineStart <= (bytes[index - 2] === CR ? 2 : 1);
      lineStart = index;
    }
  }
  return [size, index];
}

/**
 * Decodes natively, a chunk at a time, as long as the lines are whole, equal and pure, which the size of the output
 * proves. It gives how far it came, in and out.
 */
function decodeNatively(bytes: Uint8Array, out: Uint8Array): [index: number, size: number] {
  const target = quickView(out);
  const stride = nextLine(bytes, 0);
  const lineEnd = bytes[stride - 2] === CR ? 2 : 1;
  const width = stride - lineEnd;
  let index = 0;
  let size = 0;
  while (isNative(bytes) && isNative(target) && width > 0 && width % 4 === 0) {
    let end = index;
    while (
      end - index < CHUNK &&
      bytes[end + stride - 1] === LF &&
      bytes[end + width] < 32 &&
      bytes[end + width - 1] !== PAD
    )
      end += stride;
    const text = toBinary(bytes, index, end);
    const expected = ((end - index) / stride) * width * 0.75;
    // Node takes `-` and `_` for digits.
    if (!text || text.includes('-') || text.includes('_') || target.write(text, size, 'base64') !== expected) break;
    index = end;
    size += expected;
  }
  return [index, size];
}

/** With `keepProse`, a footer in plain text is kept after the data. */
export function decodeBase64(
  bytes: Uint8Array,
  keepProse: boolean,
  allocate: (size: number) => Uint8Array,
): Uint8Array {
  // Words of uneven length are text that was labelled base64 and never encoded.
  if (keepProse && /^\s*(\S{4})*\S{1,3} \S+ \S/.test(toBinary(bytes, 0, Math.min(bytes.length, 80)))) return bytes;
  const out = allocate(keepProse ? bytes.length : Math.ceil(bytes.length * 0.75));
  const [index, done] = decodeNatively(bytes, out);
  const [size, end] = decodePortably(bytes, index, out, done);
  if (!keepProse) return out.subarray(0, size);
  out.set(bytes.subarray(end), size);
  return out.subarray(0, size + bytes.length - end);
}
