// The content of a leaf, as bytes and as text.
import { type DecodedText, decodeCharset } from '@imf/lexer/internal';
import { quickView, toBinary, wasAscii } from '../bytes/native.js';
import { ALL_FAULTS, readBodyFast } from './content-fast-path.js';
import type { Entity } from './entity.js';
import { unflow } from './flowed.js';
import { isLegacyLabel } from './named-charsets.js';
import { codingOf, transferEncodingOf, undoEncoding } from './transfer-encoding.js';

const SCRATCH_SIZE = 256 * 1024;
let scratch: Uint8Array | undefined;

/** Allocating anew costs more than decoding a short text. */
function borrowScratch(size: number): Uint8Array {
  scratch ??= quickView(new Uint8Array(SCRATCH_SIZE));
  return size > SCRATCH_SIZE ? new Uint8Array(size) : scratch;
}

/** The body with its transfer encoding undone. */
export function contentOf(entity: Entity): Uint8Array {
  entity.content ??= undoEncoding(entity, (size) => new Uint8Array(size));
  return entity.content;
}

/** The same in memory that the next call uses again, so it must be read at once and then dropped. */
const borrowContentOf = (entity: Entity): Uint8Array => quickView(undoEncoding(entity, borrowScratch));

/** The legacy charset in an HTML page's own `<meta>`. */
function metaCharset(html: Uint8Array): string | undefined {
  const label = /<meta[^<>]{1,200}?charset=["']?([\w-]+)/i.exec(toBinary(html, 0, Math.min(html.length, 2048)))?.[1];
  return isLegacyLabel(label) ? label : undefined;
}

/** The body in its charset, or in the one that it seems to be in. */
export function decodeBody(entity: Entity, bytes = borrowContentOf(entity)): DecodedText {
  const label = entity.parameters.get('charset') ?? '';
  const read = readBodyFast(bytes, label);
  if ('text' in read) return { text: read.text, isAsLabelled: true };
  const { asUtf8 } = read;
  // A message that came as characters has UTF-8 for its 8-bit text, whatever a label says.
  const cameAsText = entity.stored.isText && !wasAscii(asUtf8, bytes.length) && !codingOf(transferEncodingOf(entity));
  if (cameAsText && asUtf8 !== ALL_FAULTS) return { text: asUtf8, isAsLabelled: true };
  // A caller's guesser may keep the bytes, so it gets a copy.
  const guess = (): string | undefined =>
    (entity.type === 'text/html' && metaCharset(bytes)) || entity.guessCharset(new Uint8Array(bytes));
  return decodeCharset(bytes, label, { asUtf8, guess });
}

/** The body as text with LF line ends. */
export function textOf(entity: Entity): string {
  entity.text ??= readText(entity);
  return entity.text;
}

/** `content` is given if the entity does not hold its body. */
export function readText(entity: Entity, content?: Uint8Array): string {
  const { type, parameters } = entity;
  let { text } = decodeBody(entity, content);
  if (text.charCodeAt(0) === 0xfeff) text = text.slice(1);
  if (text.includes('\r')) text = text.replaceAll('\r\n', '\n');
  const isFlowed = type === 'text/plain' && parameters.get('format')?.toLowerCase() === 'flowed';
  return isFlowed ? unflow(text, { deleteSpace: parameters.get('delsp')?.toLowerCase() === 'yes' }) : text;
}
