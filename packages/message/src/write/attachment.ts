import { FormatError } from '@imf/lexer';
import { isAscii, requireText } from '@imf/lexer/internal';
import { encodeUtf8, quickView, toBinary } from '../bytes/native.js';
import { refuse } from '../fields/grammar.js';
import type { Parameterized } from '../mime/parameters/parameterized.js';
import { readParameterized } from '../mime/parameters/read.js';
import { isToken, writeParameterized } from '../mime/parameters/write.js';
import { type Written, writeLeaf } from './entities.js';
import { foldField } from './field.js';
import { type Encoded, encodeBase64 } from './transfer.js';

export interface AttachmentInput {
  /** A string is written as UTF-8. */
  content: Uint8Array | ArrayBuffer | string;
  filename?: string;
  /** May have parameters. @default 'application/octet-stream' */
  contentType?: string;
  /** For a `cid:` URL in the HTML. */
  contentId?: string;
  /** @default true if it has a `contentId` */
  inline?: boolean;
}

/** RFC 2046 §5.2.1: an enclosed message takes no transfer encoding, so it must already be lines. */
function encodeEnclosed(bytes: Uint8Array, path: string): Encoded {
  const body = toBinary(quickView(bytes)).replace(/\r?\n/g, '\r\n');
  if (body.split('\r\n').some((line) => line.length > 998 || /[\0\r]/.test(line))) {
    refuse(path, 'has NUL, a bare CR or a line over 998 bytes: attach it as application/octet-stream');
  }
  return { encoding: isAscii(body) ? '7bit' : '8bit', body };
}

function contentBytes(content: unknown, path: string): Uint8Array {
  if (typeof content === 'string') return encodeUtf8(requireText(content, path));
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  return refuse(path, 'must be a Uint8Array, an ArrayBuffer or a string');
}

function readLeafType(contentType: string, path: string): Parameterized {
  const read = readParameterized(requireText(contentType, path));
  const halves = read.value.split('/');
  const isWellFormed = !read.fault && !/[\0\r\n]/.test(contentType) && halves.length === 2 && halves.every(isToken);
  if (isWellFormed && halves[0] !== 'multipart') return read;
  return refuse(path, `${JSON.stringify(contentType)} is not the media type of a single part`);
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
  const { content, filename, contentId, contentType = 'application/octet-stream' } = attachment;
  const typePath = `${path}.contentType`;
  const { value: type, parameters } = readLeafType(contentType, typePath);
  if (typeof content === 'string' && type.startsWith('text/')) parameters.set('charset', 'utf-8');
  const naming: [string, string][] = filename ? [['filename', filename]] : [];
  const fields = [
    foldField('Content-Type', writeParameterized(type, parameters, typePath), typePath),
    foldField('Content-Disposition', writeParameterized(disposition, naming, `${path}.filename`)),
    contentId === undefined ? '' : writeContentId(contentId, `${path}.contentId`),
  ];
  const bytes = contentBytes(content, `${path}.content`);
  return writeLeaf(
    fields.join(''),
    type === 'message/rfc822' ? encodeEnclosed(bytes, `${path}.content`) : encodeBase64(bytes),
  );
}
