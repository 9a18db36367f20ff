// RFC 2045 §6.7
import { CR, isWsp, LF } from '@imf/lexer/internal';
import { skipRestOfLine } from '../bytes/lines.js';

import { bytesBeforeFlag, flagEqualsOrLineEnd, WORD_SIZE } from '../bytes/words.js';

const EQUALS = 61;
const HEX = /* @__PURE__ */ Int8Array.from({ length: 256 }, (_, byte) =>
  '0123456789abcdef'.indexOf(String.fromCharCode(byte).toLowerCase()),
);

/**
 * An `=` that starts no escape stays. White space at the end of a line was added in transport, and goes (rule 3).
 * `out` must be as long as the input.
 */
export function decodeQuotedPrintable(bytes: Uint8Array, out: Uint8Array): Uint8Array {
  let { length } = bytes;
  while (length && isWsp(bytes[length - 1])) length--;
  const from = new DataView(bytes.buffer, bytes.byteOffset, length);
  const to = new DataView(out.buffer, out.byteOffset, length);
  const lastWord = length - WORD_SIZE;
  let size = 0;
  for (let index = 0; index < length; ) {
    // The fast path: plain bytes are copied four at a time.
    for (; index < lastWord; index += WORD_SIZE, size += WORD_SIZE) {
      const word = from.getInt32(index, true);
      to.setInt32(size, word, true);
      const flags = flagEqualsOrLineEnd(word);
      if (!flags) continue;
      index += bytesBeforeFlag(flags);
      size += bytesBeforeFlag(flags);
      break;
    }
    const byte = bytes[index++];
    if (byte === EQUALS) {
      const value = index + 1 < length ? (HEX[bytes[index]] << 4) | HEX[bytes[index + 1]] : -1;
      if (value >= 0) {
        out[size++] = value;
        index += 2;
        continue;
      }
      const afterSoftBreak = skipRestOfLine(bytes, index, length);
      if (afterSoftBreak >= 0) {
        index = afterSoftBreak;
        continue;
      }
    } else if (byte === LF || (byte === CR && index < length && bytes[index] === LF)) {
      for (let before = index - 2; before >= 0 && isWsp(bytes[before]); before--) size--;
    }
    out[size++] = byte;
  }
  return out.subarray(0, size);
}
