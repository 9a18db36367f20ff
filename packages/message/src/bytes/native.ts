// Byte operations that use Node's Buffer when given one, and plain JavaScript otherwise.
import { toBinaryString } from '@imf/lexer/internal';

interface NativeBuffer extends Uint8Array {
  toString(encoding?: string, start?: number, end?: number): string;
  indexOf(needle: number | Uint8Array, from?: number): number;
  write(text: string, offset: number, encoding: string): number;
}

interface NativeBufferClass {
  new (): NativeBuffer;
  from(buffer: ArrayBufferLike, offset: number, length: number): NativeBuffer;
}

interface BufferModule {
  isAscii?(bytes: Uint8Array): boolean;
  isUtf8?(bytes: Uint8Array): boolean;
  transcode?(bytes: Uint8Array, from: string, to: string): NativeBuffer;
}

interface NodeProcess {
  getBuiltinModule?(name: 'buffer'): BufferModule | undefined;
}

/** It is asked for, and not imported, so that a browser's bundle needs no stand-in. */
function findBufferModule(): BufferModule {
  return (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.('buffer') ?? {};
}

const Native = (globalThis as { Buffer?: unknown }).Buffer as NativeBufferClass | undefined;
const bufferModule = /* @__PURE__ */ findBufferModule();
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

export const isNative = (bytes: Uint8Array): bytes is NativeBuffer => Native !== undefined && bytes instanceof Native;

/**
 * `Uint8Array<ArrayBuffer>`, which Blob and Response require, in a form that compilers before TypeScript 5.7 accept.
 * Bytes that were given in a SharedArrayBuffer stay there.
 */
export type Bytes = ReturnType<Uint8Array['slice']>;

/** The same memory, as the kind of array that is quickest here. */
export const quickView = (bytes: Uint8Array): Uint8Array =>
  !Native || isNative(bytes) ? bytes : Native.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** The same memory as a plain Uint8Array, which is what callers get in every runtime. */
export const plainView = (bytes: Uint8Array, start = 0, end = bytes.length): Bytes =>
  new Uint8Array(bytes.buffer as ArrayBuffer, bytes.byteOffset + start, end - start);

export const encodeUtf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

export function decodeUtf8(bytes: Uint8Array, start = 0, end = bytes.length): string {
  return isNative(bytes) ? bytes.toString('utf8', start, end) : decoder.decode(bytes.subarray(start, end));
}

/** `undefined` where there is no quick way to tell. */
export const isAsciiQuickly = (bytes: Uint8Array): boolean | undefined => bufferModule.isAscii?.(bytes);

/** From this size on, the way through UTF-16 is quicker than the engine's own decoder. */
const MIN_TRANSCODED = 1024;

/** `undefined` if the bytes are not valid, or if there is no quick way. */
export function decodeValidUtf8Quickly(bytes: Uint8Array): string | undefined {
  if (bytes.length < MIN_TRANSCODED || !bufferModule.isUtf8?.(bytes)) return undefined;
  return bufferModule.transcode?.(bytes, 'utf8', 'utf16le').toString('utf16le');
}

/** Whether `text`, decoded as UTF-8 from that many bytes, was all ASCII. */
export const wasAscii = (text: string, byteLength: number): boolean =>
  text.length === byteLength && !text.includes('\ufffd');

/** One character for each byte. */
export function toBinary(bytes: Uint8Array, start = 0, end = bytes.length): string {
  if (isNative(bytes)) return bytes.toString('latin1', start, end);
  const text = decodeUtf8(bytes, start, end);
  return wasAscii(text, end - start) ? text : toBinaryString(bytes.subarray(start, end));
}

/** The first place at or after `from` that holds `needle`, or -1. The needle is short. */
export function indexOfBytes(bytes: Uint8Array, needle: Uint8Array, from: number): number {
  if (isNative(bytes)) return bytes.indexOf(needle, from);
  for (let index = bytes.indexOf(needle[0], from); index >= 0; index = bytes.indexOf(needle[0], index + 1)) {
    let matched = 1;
    while (matched < needle.length && bytes[index + matched] === needle[matched]) matched++;
    if (matched === needle.length) return index;
  }
  return -1;
}

/** Whether the bytes at `index` are those of a binary string. */
export function hasAt(bytes: Uint8Array, index: number, binary: string): boolean {
  for (let offset = 0; offset < binary.length; offset++)
    if (bytes[index + offset] !== binary.charCodeAt(offset)) return false;
  return true;
}

export function concatBytes(pieces: readonly Uint8Array[]): Bytes {
  const joined = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}
