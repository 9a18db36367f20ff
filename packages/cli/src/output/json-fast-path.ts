// The fast path for lines of JSON, which writes plain data as UTF-8 at once. It must equal `toJsonLine`.
// Each function takes where its output starts, and gives where it ends.
import { Code, type Output, roomFor, WORD_SIZE, writeEverydayText, writePlainText } from './json-text.js';
import { toJson } from './safe.js';

/** `"name":` in UTF-8. */
interface Key {
  name: string;
  words: Int32Array;
  size: number;
  /** The key that came after it last time, and most likely does again. */
  next: Key | undefined;
}

const SHORT_TEXT = 32;
/** A longer text goes the general way, which needs less memory. */
const LONG_TEXT = 2 ** 20;
/** Always free after what is reserved: enough for a number and some marks. */
const SLACK = 64;
/** The data may have any keys, so the cache is bounded. */
const MAX_KEYS = 1000;

function allocate(capacity: number): Output {
  const bytes = Buffer.allocUnsafeSlow(capacity);
  return { bytes, words: new DataView(bytes.buffer) };
}

let output = allocate(2 ** 16);
const keys = new Map<string, Key>();

function reserve(at: number, count: number): void {
  const capacity = at + count + SLACK;
  if (capacity <= output.bytes.length) return;
  const { bytes } = output;
  output = allocate(capacity + Math.min(capacity, roomFor(LONG_TEXT)));
  bytes.copy(output.bytes, 0, 0, at);
}

function writeMark(at: number, mark: Code): number {
  reserve(at, 1);
  output.bytes[at] = mark;
  return at + 1;
}

function writeGenerally(at: number, value: unknown): number {
  const json = toJson(value ?? null);
  reserve(at, Buffer.byteLength(json));
  return at + output.bytes.write(json, at);
}

function writeText(at: number, text: string): number {
  const { length } = text;
  if (length >= LONG_TEXT) return writeGenerally(at, text);
  reserve(at, roomFor(length));
  let end = length < SHORT_TEXT ? writePlainText(output, at, text) : -1;
  if (end < 0) end = writeEverydayText(output, at, text);
  return end < 0 ? writeGenerally(at, text) : end;
}

/** With zeros before it, up to a width. The number fits in 31 bits. */
function writeDigits(at: number, number: number, width: number): number {
  const { bytes } = output;
  let count = 1;
  for (let rest = number | 0; rest >= 10 || count < width; rest = (rest / 10) | 0) count++;
  for (let index = at + count - 1, rest = number | 0; index >= at; index--, rest = (rest / 10) | 0) {
    bytes[index] = Code.Zero + (rest % 10);
  }
  return at + count;
}

function writeInteger(at: number, number: number): number {
  if (number < 0) return writeInteger(writeMark(at, Code.Minus), -number);
  if (number < 1e9) return writeDigits(at, number, 1);
  const billions = Math.trunc(number / 1e9);
  return writeDigits(writeDigits(at, billions, 1), number - billions * 1e9, 9);
}

function keyNamed(name: string): Key {
  const known = keys.get(name);
  if (known) return known;
  const bytes = Buffer.from(`${toJson(name)}:`);
  const padded = Buffer.concat([bytes, Buffer.alloc(WORD_SIZE)]);
  const length = Math.ceil(bytes.length / WORD_SIZE);
  const words = Int32Array.from({ length }, (_, index) => padded.readInt32LE(index * WORD_SIZE));
  const key = { name, words, size: bytes.length, next: undefined };
  if (keys.size < MAX_KEYS) keys.set(name, key);
  return key;
}

function writeKey(at: number, { words, size }: Key): number {
  reserve(at, size);
  for (let index = 0; index < words.length; index++) output.words.setInt32(at + index * WORD_SIZE, words[index], true);
  return at + size;
}

function writeObject(start: number, object: Record<string, unknown>): number {
  let at = writeMark(start, Code.OpenBrace);
  let last: Key | undefined;
  for (const name in object) {
    const value = object[name];
    if (value === undefined) continue;
    const key = last?.next?.name === name ? last.next : keyNamed(name);
    if (last) {
      last.next = key;
      at = writeMark(at, Code.Comma);
    }
    last = key;
    at = writeValue(writeKey(at, key), value);
  }
  return writeMark(at, Code.CloseBrace);
}

function writeArray(start: number, items: unknown[]): number {
  let at = writeMark(start, Code.OpenBracket);
  for (let index = 0; index < items.length; index++) {
    at = writeValue(index ? writeMark(at, Code.Comma) : at, items[index]);
  }
  return writeMark(at, Code.CloseBracket);
}

function writeValue(at: number, value: unknown): number {
  if (typeof value === 'string') return writeText(at, value);
  if (typeof value === 'number' && Math.abs(value) < 1e15 && Number.isInteger(value)) return writeInteger(at, value);
  if (typeof value === 'boolean') return writeKeyword(at, value ? 'true' : 'false');
  if (typeof value !== 'object' || !value) return writeGenerally(at, value);
  return Array.isArray(value) ? writeArray(at, value) : writeObject(at, value as Record<string, unknown>);
}

function writeKeyword(at: number, keyword: string): number {
  for (let index = 0; index < keyword.length; index++) output.bytes[at + index] = keyword.charCodeAt(index);
  return at + keyword.length;
}

/** The line of an object that has these names and values. The next call uses the same memory again. */
export function encodeJsonLine(names: string[], values: unknown[]): Uint8Array {
  const first = writeMark(0, Code.OpenBrace);
  let at = first;
  for (let index = 0; index < names.length; index++) {
    if (values[index] === undefined) continue;
    if (at > first) at = writeMark(at, Code.Comma);
    at = writeValue(writeKey(at, keyNamed(names[index])), values[index]);
  }
  const end = writeMark(writeMark(at, Code.CloseBrace), Code.LineFeed);
  return output.bytes.subarray(0, end);
}
