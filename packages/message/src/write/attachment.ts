import { FormatError } from '@imf/lexer';
import { fromBinaryString, isAscii, requireText } from '@imf/lexer/internal';
import { encodeUtf8, toBinary } from '../bytes/native.js';
import { decodeIfUtf8 } from '../bytes/utf.js';
import { refuse } from '../fields/grammar.js';
import { skipPreface } from '../header/preface.js';
import { openStored } from '../header/stored.js';
import { decodeBase64 } from '../mime/base64.js';
import type { Parameterized } from '../mime/parameters/parameterized.js';
import { readParameterized } from '../mime/parameters/read.js';
import { isToken, writeParameterized } from '../mime/parameters/write.js';
import { settingsOf } from '../options.js';
import { type Written, writeLeaf } from './entities.js';
import { foldField } from './field.js';
import { typeOfFile, UNKNOWN_TYPE } from './file-types.js';
import { type Encoded, encodeBase64, encodeText } from './transfer.js';

export interface AttachmentInput {
  /** A string is written as UTF-8. */
  content: Uint8Array | ArrayBuffer | string;
  /** The name to save it under. */
  filename?: string;
  /** May have parameters. @default by the file name, else 'application/octet-stream' */
  contentType?: string;
  /** More parameters of Content-Type, such as those of an attachment that was read. */
  parameters?: ReadonlyMap<string, string> | Readonly<Record<string, string>>;
  /** For a `cid:` URL in the HTML. */
  contentId?: string;
  /** @default true if it has a `contentId` */
  inline?: boolean;
  /** How `content` is encoded, if it is a string: `base64`, `hex`, `latin1` or `utf8`. @default 'utf8' */
  encoding?: string;
  /** nodemailer's name for `contentId`. */
  cid?: string;
  /** nodemailer's way to say `inline`. */
  contentDisposition?: string;
}

/** With nodemailer's keys put in ours. */
export function withOwnKeys(attachment: AttachmentInput): AttachmentInput {
  const { cid, contentDisposition } = attachment;
  const inline = attachment.inline ?? (contentDisposition ? contentDisposition === 'inline' : undefined);
  return { ...attachment, contentId: attachment.contentId ?? (cid || undefined), inline };
}

/** A message without what its file added, in CRLF lines, or `undefined` if it cannot be lines. */
function asLines(file: Uint8Array): Encoded | undefined {
  const { bytes } = openStored(file, settingsOf({ maxMessageSize: Infinity }));
  const body = toBinary(bytes, skipPreface(bytes, { start: 0, end: bytes.length })).replace(/\r?\n/g, '\r\n');
  const areLines = body.split('\r\n').every((line) => line.length <= 998 && !/[\0\r]/.test(line));
  return areLines ? { encoding: isAscii(body) ? '7bit' : '8bit', body } : undefined;
}

/** RFC 2045 §6.4: a message/* part takes no transfer encoding, unless it is of a global type (RFC 6532, RFC 6533). */
function encodeContent(bytes: Uint8Array, type: string, path: string): Encoded {
  const lines = type.startsWith('message/') ? asLines(bytes) : undefined;
  if (lines || !/^message\/(?!global)/.test(type)) return lines ?? encodeBase64(bytes);
  return refuse(path, `has NUL, a bare CR or a line over 998 bytes: attach it as ${UNKNOWN_TYPE}`);
}

function typeByName(filename: unknown, bytes: Uint8Array): string {
  const type = typeOfFile(String(filename));
  return type === 'message/rfc822' && !asLines(bytes) ? UNKNOWN_TYPE : type;
}

/** RFC 6533 §6: these reports are 7-bit, and each has a global type for text that is not. */
function withGlobalType(type: string, { encoding }: Encoded): string {
  return encoding === '8bit'
    ? type.replace(/^message\/(?=delivery-status|disposition-notification)/, 'message/global-')
    : type;
}

const isUtf8 = (encoding: string | undefined): boolean => !encoding || /^utf-?8$/i.test(encoding);

function decodeString(text: string, encoding: string, path: string): Uint8Array {
  if (/^(latin1|binary|ascii)$/i.test(encoding)) return fromBinaryString(text);
  if (/^hex$/i.test(encoding) && /^[\da-f\s]*$/i.test(text)) {
    return Uint8Array.from(text.match(/\w\w/g) ?? [], (pair) => Number.parseInt(pair, 16));
  }
  if (/^base64(url)?$/i.test(encoding) && /^[\w+/=\s-]*$/.test(text)) {
    return decodeBase64(encodeUtf8(text.replaceAll('-', '+').replaceAll('_', '/')), (size) => new Uint8Array(size));
  }
  return refuse(path, `is not ${encoding}; the encodings are base64, hex, latin1 and utf8`);
}

/** nodemailer reads files and fetches URLs, which a library for any runtime cannot. */
const IN_PLACE_OF = { path: 'await readFile(path)', href: 'await (await fetch(href)).arrayBuffer()' };

export const isStream = (value: unknown): boolean =>
  ['pipe', 'getReader', Symbol.asyncIterator].some((method) => typeof Object(value)[method] === 'function');

export function contentBytes(given: { content: unknown; encoding?: string }, place: string): Uint8Array {
  const { content, encoding = '' } = given;
  const path = `${place}.content`;
  if (typeof content === 'string') {
    return isUtf8(encoding) ? encodeUtf8(requireText(content, path)) : decodeString(content, encoding, path);
  }
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  if (isStream(content)) refuse(path, 'cannot be a stream; write content: await new Response(stream).arrayBuffer()');
  if ('raw' in given) refuse(`${place}.raw`, 'is not read; give content, contentType and filename');
  if (/^data:/i.test(Object(given).path))
    refuse(`${place}.path`, 'is not read; write content: await (await fetch(path)).arrayBuffer()');
  for (const [key, code] of Object.entries(IN_PLACE_OF)) {
    if (key in given) refuse(`${place}.${key}`, `is not read; write content: ${code}`);
  }
  return refuse(path, 'must be a Uint8Array, an ArrayBuffer or a string');
}

function readLeafType(contentType: string, path: string): Parameterized {
  const read = readParameterized(requireText(contentType, path));
  const halves = read.value.split('/');
  const isWellFormed = !read.fault && !/[\0\r\n]/.test(contentType) && halves.length === 2 && halves.every(isToken);
  if (isWellFormed && halves[0] !== 'multipart') return read;
  return refuse(path, `${JSON.stringify(contentType)} is not the media type of a single part`);
}

/** The name is written from `filename`, and a boundary is left over from a multipart that could not be split. */
function addParameters(parameters: Map<string, string>, given: AttachmentInput['parameters'] = {}): void {
  for (const [key, value] of Symbol.iterator in given ? given : Object.entries(given)) {
    const name = key.toLowerCase();
    const isKept = isToken(name) && !/^((file)?name|boundary)$|[*'%]/.test(name);
    if (isKept && !parameters.has(name)) parameters.set(name, value);
  }
}

function writeContentId(contentId: string, path: string): string {
  const id = requireText(contentId, path).replace(/^<(.*)>$/, '$1');
  if (!/^[\x21-\x7e]+$/.test(id) || /[<>]/.test(id)) {
    throw new FormatError('invalid-identifier', path, 'must be ASCII with no white space or angle bracket');
  }
  return foldField('Content-ID', `<${id}>`, path);
}

/** `path` names the attachment in errors. */
export function writeAttachment(
  attachment: AttachmentInput,
  disposition: 'inline' | 'attachment',
  path: string,
): Written {
  const { content, filename, contentId } = withOwnKeys(attachment);
  const bytes = contentBytes(attachment, path);
  const typePath = `${path}.contentType`;
  const { value: type, parameters } = readLeafType(attachment.contentType ?? typeByName(filename, bytes), typePath);
  addParameters(parameters, attachment.parameters);
  const encoded = encodeContent(bytes, type, `${path}.content`);
  // Some programs read only this older place for the name.
  if (filename) parameters.set('name', requireText(filename, `${path}.filename`));
  if (typeof content === 'string' && isUtf8(attachment.encoding) && type.startsWith('text/'))
    parameters.set('charset', 'utf-8');
  const naming: [string, string][] = filename ? [['filename', filename]] : [];
  const fields = [
    foldField('Content-Type', writeParameterized(withGlobalType(type, encoded), parameters, typePath), typePath),
    foldField('Content-Disposition', writeParameterized(disposition, naming, `${path}.filename`)),
    contentId === undefined ? '' : writeContentId(contentId, `${path}.contentId`),
  ];
  return writeLeaf(fields.join(''), encoded);
}

/** Another version of the body. It has no name or disposition, which would make it an attachment. */
export function writeAlternative(alternative: AttachmentInput, path: string): Written {
  const { contentType, filename } = alternative;
  const bytes = contentBytes(alternative, path);
  const typePath = `${path}.contentType`;
  const { value: type, parameters } = readLeafType(
    contentType ?? (filename ? typeByName(filename, bytes) : 'text/plain'),
    typePath,
  );
  const isGivenAsText = typeof alternative.content === 'string' && isUtf8(alternative.encoding);
  const mayBeUtf8 = type.startsWith('text/') && (isGivenAsText || isUtf8(parameters.get('charset')));
  const text = mayBeUtf8 ? decodeIfUtf8(bytes) : undefined;
  if (text !== undefined) parameters.set('charset', 'utf-8');
  const encoded = text === undefined ? encodeContent(bytes, type, `${path}.content`) : encodeText(text);
  return writeLeaf(foldField('Content-Type', writeParameterized(type, parameters, typePath), typePath), encoded);
}
