// Quick readings of a body as text. They must equal `decodeCharset`, which takes anything else.
import { charsetFor, saysNothing } from '@imf/lexer/internal';
import { decodeUtf8, decodeValidUtf8Quickly, isAsciiQuickly, toBinary } from '../bytes/native.js';
import { isContinuationByte } from '../bytes/utf.js';
import { flagEightBit, WORD_SIZE, wordsOf } from '../bytes/words.js';

/** Stands for the reading as UTF-8 of 8-bit text that has no sequence of it. */
export const ALL_FAULTS = '\ufffd';

/** What the bytes beyond ASCII are: `latin-1` has none of the bytes in which windows-1252 differs from it. */
type EightBit = 'has-utf-8' | 'latin-1' | 'other';

function surveyEightBit(bytes: Uint8Array): EightBit {
  const { length } = bytes;
  const words = wordsOf(bytes);
  let found: EightBit = 'latin-1';
  for (let index = 0; index < length; index++) {
    while (index + WORD_SIZE < length && !flagEightBit(words.getInt32(index, true))) index += WORD_SIZE;
    const byte = bytes[index];
    if (byte >= 0xc2 && index + 1 < length && isContinuationByte(bytes[index + 1])) return 'has-utf-8';
    if (byte >= 0x80 && byte < 0xa0) found = 'other';
  }
  return found;
}

const namesLatin1 = (label: string): boolean => !saysNothing(label) && charsetFor(label)?.name === 'windows-1252';

/** In these, ASCII with no escape in it is just that. */
const COMMON_LABEL = /^(|us-ascii|utf-8|iso-8859-1)$/i;

/** Either the text, which is as its label says, or the bytes as UTF-8, for telling whether they are that. */
export function readBodyFast(bytes: Uint8Array, label: string): { text: string } | { asUtf8: string } {
  const isAscii = isAsciiQuickly(bytes);
  if (isAscii === undefined) return { asUtf8: decodeUtf8(bytes) };
  if (isAscii) {
    const text = toBinary(bytes);
    return COMMON_LABEL.test(label) && !text.includes('\x1b') ? { text } : { asUtf8: text };
  }
  const valid = decodeValidUtf8Quickly(bytes);
  if (valid !== undefined) return { asUtf8: valid };
  const eightBit = surveyEightBit(bytes);
  if (eightBit === 'has-utf-8') return { asUtf8: decodeUtf8(bytes) };
  return eightBit === 'latin-1' && namesLatin1(label) ? { text: toBinary(bytes) } : { asUtf8: ALL_FAULTS };
}
