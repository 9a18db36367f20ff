// Content-Transfer-Encoding (RFC 2045 §6).

import type { Header } from '../header/section.js';
import type { Stored } from '../header/stored.js';
import { type Allocator, decodeBase64, decodeBase64Text } from './base64.js';
import { decodeQuotedPrintable } from './quoted-printable.js';
import { decodeUuencode } from './uuencode.js';

/** What of an entity its encoding depends on. */
export interface Encoded {
  stored: Stored;
  header: Header;
  end: number;
  type: string;
  multipart: unknown;
}

/** In lower case, without comments or quotes. */
export function transferEncodingOf({ header }: Pick<Encoded, 'header'>): string {
  const value = header.fields.first('Content-Transfer-Encoding')?.binary ?? '';
  if (value === '') return '7bit';
  if (value === '7bit' || value === '8bit' || value === 'quoted-printable' || value === 'base64') return value;
  const words = value.replace(/\([^()]*\)/g, '').toLowerCase();
  return /quoted printable|base 64|[\w-]+/.exec(words)?.[0] ?? '7bit';
}

/** What must be undone for a transfer encoding, in any spelling of real mail. An unknown one is left as it is. */
export function codingOf(encoding: string): 'base64' | 'quoted-printable' | 'uuencode' | undefined {
  if (encoding === '7bit' || encoding === '8bit') return undefined;
  if (/^(x-)?base.?64$/.test(encoding)) return 'base64';
  if (/^(x-)?quot(ed?)?.?print(able)?$/.test(encoding)) return 'quoted-printable';
  return /^(x-)?uue(ncode)?$/.test(encoding) ? 'uuencode' : undefined;
}

export function undoEncoding(entity: Encoded, allocate: Allocator): Uint8Array {
  const { stored, header, end, type, multipart } = entity;
  const body = stored.bytes.subarray(header.bodyStart, end);
  switch (multipart ? undefined : codingOf(transferEncodingOf(entity))) {
    case 'base64':
      return type === 'text/plain' || type === 'text/html'
        ? decodeBase64Text(body, allocate)
        : decodeBase64(body, allocate);
    case 'quoted-printable':
      return decodeQuotedPrintable(body, allocate(body.length));
    case 'uuencode':
      return decodeUuencode(body);
    default:
      return body;
  }
}
