// Bodies in a transfer encoding (RFC 2045 §6), with CRLF line ends.
import { escapeHex } from '@imf/lexer/internal';
import { encodeUtf8, isNative, quickView, toBinary } from '../bytes/native.js';

export interface Encoded {
  encoding: '7bit' | '8bit' | 'quoted-printable' | 'base64';
  /** One character for each byte. */
  body: string;
}

/** Every boundary starts with this, which neither base64 nor quoted-printable can hold. */
export const BOUNDARY_PREFIX = '=_';

export function encodeBase64(bytes: Uint8Array): Encoded {
  const view = quickView(bytes);
  const digits = isNative(view) ? view.toString('base64') : btoa(toBinary(view));
  return { encoding: 'base64', body: digits.replace(/.{1,76}/g, '$&\r\n') };
}

/** What quoted-printable cannot hold: `=` and unprintable bytes, white space at the end, and the F of an mbox's "From ". */
const NEEDS_ESCAPE = /[^\t\x20-\x3c\x3e-\x7e]|[ \t]$|^F(?=rom )/g;
const MAX_QP_LINE = 76;

function encodeQpLine(line: string): string {
  const escaped = escapeHex(line, NEEDS_ESCAPE, '=');
  const pieces: string[] = [];
  let start = 0;
  while (escaped.length - start > MAX_QP_LINE) {
    // The soft break takes a column, and never parts an escape.
    let end = start + MAX_QP_LINE - 1;
    if (escaped[end - 1] === '=') end -= 1;
    else if (escaped[end - 2] === '=') end -= 2;
    pieces.push(escaped.slice(start, end));
    start = end;
  }
  return [...pieces, escaped.slice(start)].join('=\r\n');
}

const needsNoEncoding = (line: string): boolean =>
  /^[\t\x20-\x7e]{0,78}$/.test(line) && !line.startsWith(`--${BOUNDARY_PREFIX}`);

/** Text as UTF-8: as it is if it is short lines of ASCII, else in the shorter of the two encodings. */
export function encodeText(text: string): Encoded {
  // A reader drops one byte order mark.
  const bytes = encodeUtf8((text.startsWith('\ufeff') ? `\ufeff${text}` : text).replace(/\r?\n/g, '\r\n'));
  const binary = toBinary(quickView(bytes));
  const lines = binary.split('\r\n');
  if (lines.every(needsNoEncoding)) return { encoding: '7bit', body: binary };
  // An escape adds two bytes, and base64 adds a third of all.
  const eightBitCount = bytes.reduce((count, byte) => count + (byte >> 7), 0);
  const isBase64Shorter = eightBitCount * 2 > bytes.length / 3 && bytes.length > 60;
  return isBase64Shorter
    ? encodeBase64(bytes)
    : { encoding: 'quoted-printable', body: lines.map(encodeQpLine).join('\r\n') };
}
