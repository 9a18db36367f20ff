import { isAscii } from '../characters.js';
import { base64ToBinary, binaryToBytes, unescapeHex } from '../charset/binary.js';
import { decodeCharset } from '../charset/decode.js';

/** encoded-word = "=?" charset ["*" language] "?" encoding "?" encoded-text "?=" (RFC 2047 §2, RFC 2231 §5) */
export const ENCODED_WORD = /=\?([^?*\s]+)(?:\*[^?\s]*)?\?([BQ])\?([^?]*)\?=/gi;

function toBinary(encoding: string, payload: string): string {
  if (encoding === 'B' || encoding === 'b') return base64ToBinary(payload);
  return unescapeHex(payload.replace(/\r?\n[ \t]*/g, '').replaceAll('_', ' '), /=([\dA-F]{2})/gi);
}

/**
 * Decodes the RFC 2047 encoded words in a text, and drops the white space between them. Neighbours of one charset
 * are decoded together, since mailers split characters and shift states over them.
 */
export function decodeEncodedWords(text: string): string {
  if (!text.includes('=?')) return text;
  let result = '';
  let copied = 0;
  let pending = '';
  let charset = '';
  const decode = (binary: string): string => decodeCharset(binaryToBytes(binary), charset);
  for (const { 0: word, 1: label, 2: encoding, 3: payload, index } of text.matchAll(ENCODED_WORD)) {
    let between = text.slice(copied, index);
    if (copied && !/[^ \t\r\n]/.test(between)) between = '';
    const raw = !isAscii(payload);
    // Each word of UTF-7 or UTF-16 ends its own run or has its own byte order mark.
    if (between || raw || label.toLowerCase() !== charset || /utf-?(7|16)/.test(charset)) {
      result += (pending && decode(pending)) + between;
      pending = '';
      charset = label.toLowerCase();
    }
    // Characters that were never encoded stay as they are.
    if (raw) result += payload.replace(/[\0-\x7f]+/g, (run) => decode(toBinary(encoding, run)));
    else pending += toBinary(encoding, payload);
    copied = index + word.length;
  }
  return result + (pending && decode(pending)) + text.slice(copied);
}
