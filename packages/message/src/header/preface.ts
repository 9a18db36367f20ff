import { SPACE, trimSpace } from '@imf/lexer/internal';
import { nextLine, skipRestOfLine } from '../bytes/lines.js';
import { hasAt, toBinary } from '../bytes/native.js';
import type { Range } from '../bytes/range.js';
import { measureBom } from '../bytes/utf.js';
import { isItsLine } from './its.js';
import { COLON, isEnvelopeLine, isFieldLine } from './names.js';

/** Enough of a line to tell what it is. */
const LINE_SAMPLE = 1000;

/** The fast path for `From ann@x …`, which can be no field and no ITS line. */
function isPlainEnvelopeLine(bytes: Uint8Array, start: number, end: number): boolean {
  const sender = start + 'From '.length;
  return sender < end && hasAt(bytes, start, 'From ') && bytes[sender] > SPACE && bytes[sender] !== COLON;
}

/** Where the header of a stored message starts: after a byte order mark, empty lines and a "From " line. */
export function skipPreface(bytes: Uint8Array, { start, end }: Range): number {
  let headerStart = Math.min(start + measureBom(bytes, start), end);
  for (let index = headerStart; index < end; ) {
    const afterBlankLine = skipRestOfLine(bytes, index, end);
    if (afterBlankLine >= 0) {
      // Empty lines are skipped only if a field follows them.
      index = afterBlankLine;
      continue;
    }
    const mayBeEnvelope = hasAt(bytes, index, '>') || hasAt(bytes, index, 'From ');
    if (index === headerStart && !mayBeEnvelope) break;
    const next = nextLine(bytes, index, end);
    if (isPlainEnvelopeLine(bytes, index, next)) {
      headerStart = next;
      index = next;
      continue;
    }
    const line = toBinary(bytes, index, Math.min(next, index + LINE_SAMPLE));
    if (isFieldLine(line) || isItsLine(trimSpace(line))) return index;
    if (!isEnvelopeLine(line)) break;
    headerStart = next;
    index = next;
  }
  return headerStart;
}
