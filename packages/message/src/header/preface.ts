import { trimSpace } from '@imf/lexer/internal';
import { nextLine, skipRestOfLine } from '../bytes/lines.js';
import { hasAt, toBinary } from '../bytes/native.js';
import { isItsLine } from './its.js';
import { isEnvelopeLine, isFieldLine } from './names.js';

export const UTF8_BOM = '\xef\xbb\xbf';

/** Where the header of a stored message starts: after a byte order mark, empty lines and a "From " line. */
export function skipPreface(bytes: Uint8Array, start: number, end: number): number {
  if (hasAt(bytes, start, UTF8_BOM)) start = Math.min(start + 3, end);
  for (let index = start; index < end; ) {
    const blank = skipRestOfLine(bytes, index, end);
    if (blank < 0 && index === start && !hasAt(bytes, index, '>') && !hasAt(bytes, index, 'From ')) break;
    const next = blank < 0 ? nextLine(bytes, index, end) : blank;
    const line = blank < 0 ? toBinary(bytes, index, Math.min(next, index + 1000)) : '';
    if (isFieldLine(line) || isItsLine(trimSpace(line))) return index;
    if (isEnvelopeLine(line)) start = next;
    else if (line) break;
    index = next;
  }
  return start;
}
