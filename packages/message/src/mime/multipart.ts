// The body of a multipart (RFC 2046 §5.1.1).
import { fromBinaryString, LF } from '@imf/lexer/internal';
import { beforeLineEnd, nextLine, skipRestOfLine } from '../bytes/lines.js';
import { hasAt, indexOfBytes, toBinary } from '../bytes/native.js';
import type { Range } from '../bytes/range.js';

export interface Multipart {
  /** The one in use, which may not be the declared one. */
  boundary: string;
  preamble: Range;
  parts: Range[];
  /** `undefined` if the close delimiter is missing. */
  epilogue: Range | undefined;
}

/** A delimiter's line, with its line end. */
export interface Delimiter extends Range {
  closes: boolean;
}

/** How much of a delimiter is searched for. The rest is compared. */
const NEEDLE_SIZE = 24;

/** Makes a function that finds the next delimiter. It is a whole line, so an inner boundary may start with this one. */
export function delimiterFinder(
  message: Uint8Array,
  body: Range,
  boundary: string,
): (from: number) => Delimiter | undefined {
  const bytes = body.end < message.length ? message.subarray(0, body.end) : message;
  const dashBoundary = `--${boundary}`;
  const needle = fromBinaryString(dashBoundary.slice(0, NEEDLE_SIZE));
  return (from) => {
    for (
      let start = indexOfBytes(bytes, needle, from);
      start >= 0;
      start = indexOfBytes(bytes, needle, nextLine(bytes, start))
    ) {
      const startsLine = start === body.start || bytes[start - 1] === LF;
      if (!startsLine || !hasAt(bytes, start, dashBoundary)) continue;
      const afterBoundary = start + dashBoundary.length;
      const closes = hasAt(bytes, afterBoundary, '--');
      const end = skipRestOfLine(bytes, closes ? afterBoundary + 2 : afterBoundary, body.end);
      if (end >= 0) return { start, end, closes };
    }
    return undefined;
  };
}

/** Gives `undefined` if the boundary opens no part. It stops once it has over `maxParts` parts. */
export function splitMultipart(
  bytes: Uint8Array,
  body: Range,
  boundary: string,
  maxParts: number,
): Multipart | undefined {
  const findDelimiter = delimiterFinder(bytes, body, boundary);
  // The line end before a delimiter belongs to the delimiter.
  const upTo = (start: number, delimiter: Delimiter): Range => ({
    start,
    end: beforeLineEnd(bytes, start, delimiter.start),
  });
  let delimiter = findDelimiter(body.start);
  while (delimiter?.closes) delimiter = findDelimiter(delimiter.end);
  if (!delimiter) return undefined;
  const preamble = upTo(body.start, delimiter);
  const parts: Range[] = [];
  while (delimiter && !delimiter.closes && parts.length <= maxParts) {
    const start: number = delimiter.end;
    delimiter = findDelimiter(start);
    if (delimiter) parts.push(upTo(start, delimiter));
    else if (start < body.end) parts.push({ start, end: body.end });
  }
  const epilogue = delimiter?.closes ? { start: delimiter.end, end: body.end } : undefined;
  return parts.length ? { boundary, preamble, parts, epilogue } : undefined;
}

/** A line of two hyphens and a boundary, with a part's header after it. */
const LIKELY_DELIMITER = /^--([\x20-\x7e]{0,199}[\x21-\x7e])[ \t]*\r?\ncontent-[\w-]+:/im;

/** The boundary that a body seems to use when the declared one is missing or wrong. */
export function guessBoundary(bytes: Uint8Array, { start, end }: Range): string | undefined {
  return LIKELY_DELIMITER.exec(toBinary(bytes, start, Math.min(end, start + 4096)))?.[1];
}
