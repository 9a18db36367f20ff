// The content of a leaf, as bytes and as text.
import { quickView } from '../bytes/native.js';
import { type Allocator, decodeBase64, decodeBase64Text } from './base64.js';
import { codingOf, type Entity, transferEncodingOf } from './entity.js';
import { unflow } from './flowed.js';
import { decodeQuotedPrintable } from './quoted-printable.js';
import { decodeText } from './text.js';
import { decodeUuencode } from './uuencode.js';

const SCRATCH_SIZE = 256 * 1024;
let scratch: Uint8Array | undefined;

/** Allocating anew costs more than decoding a short text. */
function borrowScratch(size: number): Uint8Array {
  scratch ??= quickView(new Uint8Array(SCRATCH_SIZE));
  return size > SCRATCH_SIZE ? new Uint8Array(size) : scratch;
}

function undoEncoding(entity: Entity, allocate: Allocator): Uint8Array {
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

/** The body with its transfer encoding undone. */
export const contentOf = (entity: Entity): Uint8Array => undoEncoding(entity, (size) => new Uint8Array(size));

/** The same in memory that the next call uses again, so it must be read at once and then dropped. */
export const borrowContentOf = (entity: Entity): Uint8Array => quickView(undoEncoding(entity, borrowScratch));

/** The body as text with LF line ends. */
export function textOf(entity: Entity): string {
  const { type, parameters, stored } = entity;
  const isUnicode = stored.isText && !codingOf(transferEncodingOf(entity));
  let text = decodeText(borrowContentOf(entity), {
    label: parameters.get('charset'),
    isUnicode,
    isHtml: type === 'text/html',
  });
  if (text.charCodeAt(0) === 0xfeff) text = text.slice(1);
  if (text.includes('\r')) text = text.replaceAll('\r\n', '\n');
  const isFlowed = type === 'text/plain' && parameters.get('format')?.toLowerCase() === 'flowed';
  return isFlowed ? unflow(text, { deleteSpace: parameters.get('delsp')?.toLowerCase() === 'yes' }) : text;
}
