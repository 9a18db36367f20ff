// The MIME tree of a new message.
import { FormatError } from '@imf/lexer';
import { isAscii, requireText } from '@imf/lexer/internal';
import { encodeUtf8, quickView, toBinary } from '../bytes/native.js';
import { readParameterized } from '../mime/parameters.js';
import { foldField } from './field.js';
import { isToken, writeParameterized } from './parameters.js';
import { BOUNDARY_PREFIX, type Encoded, encodeBase64, encodeText } from './transfer.js';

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

export interface BodyInput {
  text?: string;
  html?: string;
  attachments?: readonly AttachmentInput[];
}

/** A written entity: its Content-* fields, an empty line and its body, one character for each byte. */
type Written = string;

function leaf(fields: string, { encoding, body }: Encoded): Written {
  return `${fields}Content-Transfer-Encoding: ${encoding}\r\n\r\n${body}`;
}

const textLeaf = (type: string, text: string): Written =>
  leaf(`Content-Type: ${type}; charset=utf-8\r\n`, encodeText(text));

function multipart(type: string, parts: Written[], unique: () => string): Written {
  if (parts.length === 1 && type !== 'mixed') return parts[0];
  let boundary = BOUNDARY_PREFIX + unique();
  // A supplied source of randomness may repeat itself.
  for (let count = 0, base = boundary; parts.some((part) => part.includes(boundary)); count++)
    boundary = `${BOUNDARY_PREFIX}${count}.${base.slice(2)}`;
  const eightBit = parts.every(isAscii) ? '' : 'Content-Transfer-Encoding: 8bit\r\n';
  const body = parts.map((part) => `--${boundary}\r\n${part}\r\n`).join('');
  return `${foldField('Content-Type', `multipart/${type}; boundary="${boundary}"`)}${eightBit}\r\n${body}--${boundary}--\r\n`;
}

/** RFC 2046 §5.2.1: an enclosed message takes no transfer encoding, so it must already be lines. */
function encodeEnclosed(bytes: Uint8Array, path: string): Encoded {
  const body = toBinary(quickView(bytes)).replace(/\r?\n/g, '\r\n');
  if (body.split('\r\n').some((line) => line.length > 998 || /[\0\r]/.test(line))) {
    throw new FormatError(
      'invalid-value',
      path,
      'has NUL, a bare CR or a line over 998 bytes: attach it as application/octet-stream',
    );
  }
  return { encoding: isAscii(body) ? '7bit' : '8bit', body };
}

function contentBytes(content: unknown, path: string): Uint8Array {
  if (typeof content === 'string') return encodeUtf8(requireText(content, path));
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  throw new FormatError('invalid-value', path, 'must be a Uint8Array, an ArrayBuffer or a string');
}

function attachmentLeaf(attachment: AttachmentInput, inline: boolean, path: string): Written {
  const { content, filename, contentId, contentType = 'application/octet-stream' } = attachment;
  const typePath = `${path}.contentType`;
  const { value: type, parameters, fault } = readParameterized(requireText(contentType, typePath));
  const halves = type.split('/');
  if (
    fault ||
    /[\0\r\n]/.test(contentType) ||
    halves.length !== 2 ||
    !halves.every(isToken) ||
    halves[0] === 'multipart'
  ) {
    throw new FormatError(
      'invalid-value',
      typePath,
      `${JSON.stringify(contentType)} is not the media type of a single part`,
    );
  }
  if (typeof content === 'string' && halves[0] === 'text') parameters.set('charset', 'utf-8');
  const disposition = writeParameterized(
    inline ? 'inline' : 'attachment',
    filename ? [['filename', filename]] : [],
    `${path}.filename`,
  );
  let fields =
    foldField('Content-Type', writeParameterized(type, parameters, typePath), typePath) +
    foldField('Content-Disposition', disposition);
  if (contentId !== undefined) {
    const id = requireText(contentId, `${path}.contentId`).replace(/^<(.*)>$/, '$1');
    if (!/^[!-;=?-~]+$/.test(id))
      throw new FormatError(
        'invalid-identifier',
        `${path}.contentId`,
        'must be ASCII with no white space or angle bracket',
      );
    fields += foldField('Content-ID', `<${id}>`, `${path}.contentId`);
  }
  const bytes = contentBytes(content, `${path}.content`);
  return leaf(fields, type === 'message/rfc822' ? encodeEnclosed(bytes, `${path}.content`) : encodeBase64(bytes));
}

/** mixed(alternative(text, related(html, inline…)), attachments…), with each level only if it is needed. */
export function writeBody({ text, html, attachments = [] }: BodyInput, unique: () => string): Written {
  if (!Array.isArray(attachments)) throw new FormatError('invalid-value', 'attachments', 'must be a list');
  const related: Written[] = [];
  const mixed: Written[] = [];
  for (const [index, item] of attachments.entries()) {
    const attachment: AttachmentInput = Object(item);
    const inline = attachment.inline ?? attachment.contentId !== undefined;
    const isRelated = inline && html !== undefined && attachment.contentId !== undefined;
    // Outside a related set, inline text would be read as the body.
    const mayBeInline = isRelated || !/^text\/(plain|html)/i.test(attachment.contentType ?? '');
    (isRelated ? related : mixed).push(attachmentLeaf(attachment, inline && mayBeInline, `attachments[${index}]`));
  }
  const versions: Written[] = [];
  if (text !== undefined || (html === undefined && !mixed.length))
    versions.push(textLeaf('text/plain', requireText(text ?? '', 'text')));
  if (html !== undefined)
    versions.push(
      multipart('related; type="text/html"', [textLeaf('text/html', requireText(html, 'html')), ...related], unique),
    );
  const main = versions.length ? [multipart('alternative', versions, unique)] : [];
  return mixed.length ? multipart('mixed', [...main, ...mixed], unique) : main[0];
}
