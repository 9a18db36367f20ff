// Keeps the lines of a message from being taken for separators.
import { fromBinaryString, LF } from '@imf/lexer/internal';
import { concatBytes, indexOfBytes, quickView } from '../bytes/native.js';
import type { ArchiveVariant } from './separators.js';

const FROM = /* @__PURE__ */ fromBinaryString('From ');
const QUOTE = /* @__PURE__ */ fromBinaryString('>');

/** The most `>` that a line may have before "From " and still get one more. Other variants quote nothing. */
const DEEPEST_QUOTED: Partial<Record<ArchiveVariant, number>> = { mboxrd: Infinity, mboxo: 0, mboxcl: 0 };

/** The start of each line that has "From " after `fewest` or more `>`, and at most `maxDepth` more than that. */
function findLines(bytes: Uint8Array, fewest: number, maxDepth: number | undefined): number[] {
  const starts: number[] = [];
  if (maxDepth === undefined) return starts;
  for (let index = indexOfBytes(bytes, FROM, 0); index >= 0; index = indexOfBytes(bytes, FROM, index + FROM.length)) {
    let start = index;
    while (start > 0 && bytes[start - 1] === QUOTE[0]) start--;
    const startsLine = start === 0 || bytes[start - 1] === LF;
    const depth = index - start - fewest;
    if (startsLine && depth >= 0 && depth <= maxDepth) starts.push(start);
  }
  return starts;
}

export function quoteFromLines(bytes: Uint8Array, variant: ArchiveVariant): Uint8Array {
  const starts = findLines(quickView(bytes), 0, DEEPEST_QUOTED[variant]);
  if (!starts.length) return bytes;
  const quoted = starts.flatMap((start, index) => [QUOTE, bytes.subarray(start, starts[index + 1])]);
  return concatBytes([bytes.subarray(0, starts[0]), ...quoted]);
}

export function unquoteFromLines(bytes: Uint8Array, variant: ArchiveVariant): Uint8Array {
  const starts = findLines(quickView(bytes), QUOTE.length, DEEPEST_QUOTED[variant]);
  if (!starts.length) return bytes;
  const unquoted = starts.map((start, index) => bytes.subarray(start + QUOTE.length, starts[index + 1]));
  return concatBytes([bytes.subarray(0, starts[0]), ...unquoted]);
}
