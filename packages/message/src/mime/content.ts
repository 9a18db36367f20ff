import { quickView } from '../bytes/native.js';
import { decodeBase64 } from './base64.js';
import { type Entity, isIdentity, transferEncodingOf } from './entity.js';
import { unflow } from './flowed.js';
import { decodeQuotedPrintable } from './quoted-printable.js';
import { decodeText } from './text.js';
import { decodeUuencode } from './uuencode.js';

const SCRATCH_SIZE = 1 << 18;
let scratch: Uint8Array | undefined;

/** Room for bytes that are read at once and then dropped. Allocating it anew costs more than decoding a short text. */
export function borrow(size: number): Uint8Array {
  scratch ??= quickView(new Uint8Array(SCRATCH_SIZE));
  return size > SCRATCH_SIZE ? new Uint8Array(size) : scratch;
}

/** The body with its transfer encoding undone. An unknown encoding leaves it as it is. */
export function contentOf(
  entity: Entity,
  encoding = transferEncodingOf(entity),
  allocate = (size: number): Uint8Array => new Uint8Array(size),
): Uint8Array {
  const body = entity.stored.bytes.subarray(entity.header.bodyStart, entity.end);
  if (entity.multipart || isIdentity(encoding)) return body;
  if (encoding[0] === 'b')
    return decodeBase64(body, entity.type === 'text/plain' || entity.type === 'text/html', allocate);
  return encoding[0] === 'q' ? decodeQuotedPrintable(body, allocate(body.length)) : decodeUuencode(body);
}

/** The body as text with LF line ends. */
export function textOf(entity: Entity): string {
  const { type, parameters, stored } = entity;
  const encoding = transferEncodingOf(entity);
  const content = quickView(contentOf(entity, encoding, borrow));
  let text = decodeText(
    content,
    parameters.get('charset') ?? '',
    stored.isText && isIdentity(encoding),
    type === 'text/html',
  );
  if (text.charCodeAt(0) === 0xfeff) text = text.slice(1);
  if (text.includes('\r')) text = text.replaceAll('\r\n', '\n');
  const isFlowed = type === 'text/plain' && parameters.get('format')?.toLowerCase() === 'flowed';
  return isFlowed ? unflow(text, parameters.get('delsp')?.toLowerCase() === 'yes') : text;
}
