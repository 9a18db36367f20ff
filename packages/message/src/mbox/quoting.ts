import { binaryToBytes, LF } from '@imf/lexer/internal';
import { concatBytes, indexOfBytes, quickView } from '../bytes/native.js';

const FROM = /* @__PURE__ */ binaryToBytes('From ');
const QUOTED_FROM = /* @__PURE__ */ binaryToBytes('>From ');
const QUOTE = /* @__PURE__ */ binaryToBytes('>');

/** Adds or removes one `>` on each line of `>*From ` that has from `least` to `most` of them. */
function requote(message: Uint8Array, least: 0 | 1, most: number): Uint8Array {
  const bytes = quickView(message);
  const needle = least ? QUOTED_FROM : FROM;
  const pieces: Uint8Array[] = [];
  let copied = 0;
  for (
    let index = indexOfBytes(bytes, needle, 0);
    index >= 0;
    index = indexOfBytes(bytes, needle, index + needle.length)
  ) {
    let start = index;
    while (bytes[start - 1] === QUOTE[0]) start--;
    if ((start && bytes[start - 1] !== LF) || index - start + least > most) continue;
    pieces.push(bytes.subarray(copied, start));
    if (!least) pieces.push(QUOTE);
    copied = start + least;
  }
  return pieces.length ? concatBytes([...pieces, bytes.subarray(copied)]) : message;
}

export function quoteFromLines(bytes: Uint8Array, variant: string): Uint8Array {
  return variant === 'mboxcl2' ? bytes : requote(bytes, 0, variant === 'mboxrd' ? Infinity : 0);
}

export function unquoteFromLines(bytes: Uint8Array, variant: string): Uint8Array {
  return /^mbox(rd|o|cl)$/.test(variant) ? requote(bytes, 1, variant === 'mboxrd' ? Infinity : 1) : bytes;
}
