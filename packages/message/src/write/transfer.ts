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

/** Soft line breaks never part an escape. `From ` and `--` are kept from the start of a line. */
function encodeQpLine(line: string): string {
  const escaped = escapeHex(line, /[^\t -<>-~]|[ \t]$|^F(?=rom )/g, '=');
  const pieces: string[] = [];
  let start = 0;
  while (escaped.length - start > 76) {
    const size = escaped[start + 74] === '=' ? 74 : escaped[start + 73] === '=' ? 73 : 75;
    pieces.push(escaped.slice(start, start + size));
    start += size;
  }
  return [...pieces, escaped.slice(start)].join('=\r\n');
}

/** Text as UTF-8: as it is if it is short lines of ASCII, else in the shorter of the two encodings. */
export function encodeText(text: string): Encoded {
  // A reader drops one byte order mark.
  const bytes = encodeUtf8((text.startsWith('\ufeff') ? `\ufeff${text}` : text).replace(/\r?\n/g, '\r\n'));
  const binary = toBinary(quickView(bytes));
  const lines = binary.split('\r\n');
  if (lines.every((line) => line.length <= 78 && !/[^\t -~]/.test(line) && !line.startsWith(`--${BOUNDARY_PREFIX}`))) {
    return { encoding: '7bit', body: binary };
  }
  const eightBit = bytes.reduce((count, byte) => count + (byte >> 7), 0);
  return eightBit * 6 > bytes.length && bytes.length > 60
    ? encodeBase64(bytes)
    : { encoding: 'quoted-printable', body: lines.map(encodeQpLine).join('\r\n') };
}
