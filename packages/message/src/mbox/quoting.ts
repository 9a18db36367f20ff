// Keeps the lines of a message from being taken for separators.
import { binaryToBytes, LF } from '@imf/lexer/internal';
import { concatBytes, indexOfBytes, quickView } from '../bytes/native.js';
import type { ArchiveVariant } from './separators.js';

const FROM = /* @__PURE__ */ binaryToBytes('From ');
const QUOTED_FROM = /* @__PURE__ */ binaryToBytes('>From ');
const QUOTE = /* @__PURE__ */ binaryToBytes('>');

/** The most `>` that a line may have before "From " and still get one more. Other variants quote nothing. */
const DEEPEST_QUOTED: Partial<Record<ArchiveVariant, number>> = { mboxrd: Infinity, mboxo: 0, mboxcl: 0 };

/** The start of each line that has up to `maxDepth` of `>` and then the needle. */
function findLines(bytes: Uint8Array, needle: Uint8Array, maxDepth: number | undefined): number[] {
  const starts: number[] = [];
  if (maxDepth === undefined) return starts;
  for (
    let index = indexOfBytes(bytes, needle, 0);
    index >= 0;
    index = indexOfBytes(bytes, needle, index + needle.length)
  ) {
    let start = index;
    while (bytes[start - 1] === QUOTE[0]) start--;
    const startsLine = start === 0 || bytes[start - 1] === LF;
    if (startsLine && index - start <= maxDepth) starts.push(start);
  }
  return starts;
}

export function quoteFromLines(bytes: Uint8Array, variant: ArchiveVariant): Uint8Array {
  const starts = findLines(quickView(bytes), FROM, DEEPEST_QUOTED[variant]);
  if (!starts.length) return bytes;
  const quoted = starts.flatMap((start, index) => [QUOTE, bytes.subarray(start, starts[index + 1])]);
  return concatBytes([bytes.subarray(0, starts[0]), ...quoted]);
}

export function unquoteFromLines(bytes: Uint8Array, variant: ArchiveVariant): Uint8Array {
  const starts = findLines(quickView(bytes), QUOTED_FROM, DEEPEST_QUOTED[variant]);
  if (!starts.length) return bytes;
  const unquoted = starts.map((start, index) => bytes.subarray(start + QUOTE.length, starts[index + 1]));
  return concatBytes([bytes.subarray(0, starts[0]), ...unquoted]);
}
