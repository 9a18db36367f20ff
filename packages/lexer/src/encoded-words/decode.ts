import { isAscii } from '../characters.js';
import { base64ToBinary, binaryToBytes, unescapeHex } from '../charset/binary.js';
import { decodeCharset } from '../charset/decode.js';

/** encoded-word = "=?" charset ["*" language] "?" encoding "?" encoded-text "?=" (RFC 2047 §2, RFC 2231 §5) */
export const ENCODED_WORD = /=\?([^?*\s]+)(?:\*[^?\s]*)?\?([BQ])\?([^?]*)\?=/gi;

function toBinary(encoding: string, payload: string): string {
  if (encoding === 'B' || encoding === 'b') return base64ToBinary(payload);
  return unescapeHex(payload.replace(/\r?\n[ \t]*/g, '').replaceAll('_', ' '), '=');
}

/** Each word of UTF-7 ends its own run, and each of UTF-16 has its own byte order mark. */
const wordsStandAlone = (charset: string): boolean => /utf-?(7|16)/.test(charset);

/** `=?utf-8?Q?caf=C3=A9_thé?=`: characters that were never encoded stay as they are. */
function recoverRawText(charset: string, encoding: string, payload: string): string {
  return payload.replace(/[\0-\x7f]+/g, (run) => decodeCharset(binaryToBytes(toBinary(encoding, run)), charset));
}

/**
 * Decodes the RFC 2047 encoded words in a text, and drops the white space between them. Neighbours of one charset
 * are decoded together, since mailers split characters and shift states over them.
 */
export function decodeEncodedWords(text: string): string {
  if (!text.includes('=?')) return text;
  let result = '';
  let copied = 0;
  // The bytes of the words that are not decoded yet, and their charset.
  let pending = '';
  let charset = '';
  function flush(): void {
    if (pending) result += decodeCharset(binaryToBytes(pending), charset);
    pending = '';
  }
  for (const { 0: word, 1: label, 2: encoding, 3: payload, index } of text.matchAll(ENCODED_WORD)) {
    const between = text.slice(copied, index);
    const followsWord = copied > 0 && !/[^ \t\r\n]/.test(between);
    const continuesRun =
      followsWord && isAscii(payload) && label.toLowerCase() === charset && !wordsStandAlone(charset);
    if (!continuesRun) flush();
    if (!followsWord) result += between;
    charset = label.toLowerCase();
    if (isAscii(payload)) pending += toBinary(encoding, payload);
    else result += recoverRawText(charset, encoding, payload);
    copied = index + word.length;
  }
  flush();
  return result + text.slice(copied);
}
