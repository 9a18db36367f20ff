import { binaryToBytes, LF } from '@imf/lexer/internal';
import { beforeLineEnd, nextLine, skipRestOfLine } from '../bytes/lines.js';
import { hasAt, indexOfBytes, toBinary } from '../bytes/native.js';

export type Range = [start: number, end: number];

export interface Multipart {
  preamble: Range;
  parts: Range[];
  /** `undefined` if the close delimiter is missing. */
  epilogue: Range | undefined;
}

/** How much of a delimiter is searched for. The rest is compared. */
const NEEDLE_SIZE = 24;

/**
 * Splits a multipart body (RFC 2046 §5.1.1), or gives `undefined` if no line is a delimiter. A delimiter is a whole
 * line, so a boundary that is the start of an inner one does no harm. It stops once it has over `maxParts` parts.
 */
export function splitMultipart(
  all: Uint8Array,
  start: number,
  end: number,
  boundary: string,
  maxParts: number,
): Multipart | undefined {
  const bytes = end < all.length ? all.subarray(0, end) : all;
  const delimiter = `--${boundary}`;
  let found: Multipart | undefined;
  let partStart = start;
  const needle = binaryToBytes(delimiter.slice(0, NEEDLE_SIZE));
  for (
    let line = indexOfBytes(bytes, needle, start);
    line >= 0;
    line = indexOfBytes(bytes, needle, nextLine(bytes, line))
  ) {
    if ((line > start && bytes[line - 1] !== LF) || !hasAt(bytes, line, delimiter)) continue;
    const after = line + delimiter.length;
    const closes = hasAt(bytes, after, '--');
    const next = skipRestOfLine(bytes, closes ? after + 2 : after, end);
    if (next < 0 || (closes && !found)) continue;
    // The line end before a delimiter belongs to the delimiter.
    const range: Range = [partStart, beforeLineEnd(bytes, partStart, line)];
    if (found) found.parts.push(range);
    else found = { preamble: range, parts: [], epilogue: undefined };
    if (closes) found.epilogue = [next, end];
    if (closes || found.parts.length > maxParts) return found;
    partStart = next;
  }
  if (partStart < end) found?.parts.push([partStart, end]);
  return found?.parts.length ? found : undefined;
}

/** The boundary that a body seems to use when the declared one is missing or wrong. */
export function guessBoundary(bytes: Uint8Array, start: number, end: number): string | undefined {
  const head = toBinary(bytes, start, Math.min(end, start + 4096));
  return /^--([ -~]{0,199}[!-~])[ \t]*\r?\ncontent-[\w-]+:/im.exec(head)?.[1];
}
