// Tells the Unicode encodings by their bytes.
import { decodeUtf8, hasAt } from './native.js';

export type Utf16 = 'utf-16le' | 'utf-16be';

const strictUtf8 = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** The size of the UTF-8 byte order mark at `start`, which is 0 if there is none. */
export const measureBom = (bytes: Uint8Array, start = 0): number => (hasAt(bytes, start, '\xef\xbb\xbf') ? 3 : 0);

export const isContinuationByte = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** How many UTF-16 code units a byte of UTF-8 stands for. The first byte of a character has them all. */
export function codeUnitsOf(byte: number): number {
  if (isContinuationByte(byte)) return 0;
  return byte >= 0xf0 ? 2 : 1;
}

/** The text, if the bytes are valid UTF-8. `decoded` is their lenient reading, if the caller has it. */
export function decodeIfUtf8(bytes: Uint8Array, decoded = decodeUtf8(bytes)): string | undefined {
  if (!decoded.includes('\ufffd')) return decoded;
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** By its byte order mark, or by the zero bytes beside its first two letters. */
export function detectUtf16(bytes: Uint8Array): Utf16 | undefined {
  if (hasAt(bytes, 0, '\xff\xfe')) return 'utf-16le';
  if (hasAt(bytes, 0, '\xfe\xff')) return 'utf-16be';
  if (bytes[0] && bytes[1] === 0 && bytes[2] && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0 && bytes[3]) return 'utf-16be';
  return undefined;
}
