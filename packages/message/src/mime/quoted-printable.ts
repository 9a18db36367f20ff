// RFC 2045 §6.7
import { CR, isWsp, LF } from '@imf/lexer/internal';
import { skipRestOfLine } from '../bytes/lines.js';

const EQUALS = 61;
const HEX = /* @__PURE__ */ Int8Array.from({ length: 256 }, (_, byte) =>
  '0123456789abcdef'.indexOf(String.fromCharCode(byte).toLowerCase()),
);

/** An `=` that starts no escape stays. White space at the end of a line was added in transport, and goes (rule 3). */
export function decodeQuotedPrintable(bytes: Uint8Array): Uint8Array {
  let { length } = bytes;
  while (isWsp(bytes[length - 1])) length--;
  const out = new Uint8Array(length);
  let size = 0;
  for (let index = 0; index < length; index++) {
    const byte = bytes[index];
    if (byte === EQUALS) {
      const value = index + 2 < length ? (HEX[bytes[index + 1]] << 4) | HEX[bytes[index + 2]] : -1;
      if (value >= 0) {
        out[size++] = value;
        index += 2;
        continue;
      }
      const next = skipRestOfLine(bytes, index + 1, length);
      if (next >= 0) {
        index = next - 1;
        continue;
      }
    } else if (byte <= CR && (byte === LF || (byte === CR && bytes[index + 1] === LF))) {
      for (let before = index - 1; before >= 0 && isWsp(bytes[before]); before--) size--;
    }
    out[size++] = byte;
  }
  return out.subarray(0, size);
}
