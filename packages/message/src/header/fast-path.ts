// The fast path for a header that has only fields, with no space before a colon, and then an empty line. It makes no
// object for a field. It must equal the general reader, which takes anything else.
import { CR, isAscii, isWsp, LF } from '@imf/lexer/internal';
import { isAsciiQuickly, toBinary } from '../bytes/native.js';
import type { Range } from '../bytes/range.js';
import type { Block } from './field.js';
import type { FieldPlaces } from './field-list.js';
import { COLON, HYPHEN, keyFrom, MAX_KEYED_LENGTH, skipNameInBytes } from './names.js';

const SLASH = 0x2f;

/** Below this many bytes, a pattern is quicker than a call into the runtime. */
const SHORT = 256;

function blockOf(bytes: Uint8Array, offset: number, binary: string): Block {
  const known = binary.length < SHORT ? undefined : isAsciiQuickly(bytes.subarray(offset, offset + binary.length));
  const ascii = (known ?? isAscii(binary)) && !binary.includes('\x1b');
  return { bytes, offset, binary, ascii, reachesEnd: false, context: undefined };
}

/** `undefined` unless the empty line is in the range. Line ends are sought in its text, which starts at `firstSize` and grows. */
export function findFieldsFast(bytes: Uint8Array, range: Range, firstSize: number): FieldPlaces | undefined {
  const { start: offset, end } = range;
  let text = toBinary(bytes, offset, Math.min(end, offset + firstSize));
  const keys: number[] = [];
  const ends: number[] = [];
  for (let start = offset; start < end; ) {
    const first = bytes[start];
    const isEmpty = first === LF || (first === CR && bytes[start + 1] === LF);
    const colon = isEmpty ? start : skipNameInBytes(bytes, start, end - 2);
    const isName = colon > start && colon - start <= MAX_KEYED_LENGTH && bytes[colon] === COLON;
    // `--a:b` may be a MIME delimiter, and `https://…` the first line of a body.
    const isField = isName && first !== HYPHEN && !(start === offset && bytes[colon + 1] === SLASH);
    if (!isField && !isEmpty) return undefined;

    let next = colon;
    let lineCount = 0;
    do {
      let lf = text.indexOf('\n', next - offset);
      while (lf < 0) {
        if (offset + text.length === end) return undefined;
        text = toBinary(bytes, offset, Math.min(end, offset + 3 * text.length));
        lf = text.indexOf('\n', next - offset);
      }
      next = offset + lf + 1;
      if (isEmpty) return { block: blockOf(bytes, offset, text.slice(0, lf + 1)), keys, ends };
      lineCount++;
    } while (next < end && isWsp(bytes[next]));
    // The engine does not inline `push` here.
    keys[keys.length] = keyFrom(colon - start, first, bytes[colon - 1]);
    ends[ends.length] = lineCount > 1 ? -next : next;
    start = next;
  }
  return undefined;
}
