// Edits to the parts of a message, which leave every other byte alone.
import { isAscii, LF } from '@imf/lexer/internal';
import { toBinary } from '../bytes/native.js';
import { refuse } from '../fields/grammar.js';
import type { Edit } from '../header/edit.js';
import type { HeaderField } from '../header/field.js';
import { Entity } from '../mime/entity.js';
import { transferEncodingOf } from '../mime/transfer-encoding.js';
import { type AttachmentInput, withOwnKeys, writeAttachment } from './attachment.js';
import { chooseBoundary, type Written } from './entities.js';
import { foldField } from './field.js';

const binaryEdit = (start: number, end: number, text: string): Edit => ({ start, end, text, isBinary: true });

/** The parts around one, from the nearest up to the message. */
function ancestorsOf(part: Entity, message: Entity): Entity[] {
  const ancestors: Entity[] = [];
  for (let inner = part; inner !== message; ) {
    const outer =
      inner.parent ??
      refuse('part', 'does not belong to this message; after an edit, use the parts of the new message');
    if (outer.stored !== inner.stored) refuse('part', 'is inside a transfer-encoded multipart, and cannot be edited');
    ancestors.push(outer);
    inner = outer;
  }
  return ancestors;
}

const clashes = (written: Written, { multipart }: Entity): boolean =>
  multipart !== undefined && written.includes(`\n--${multipart.boundary}`);

const contentFieldsOf = ({ header }: Entity): HeaderField[] =>
  header.fields.all.filter(({ name }) => /^content-/i.test(name) && !/^content-(language|class)$/i.test(name));

/** Takes the Content-* fields from a message's header, and puts `text` at the header's end, in place of all up to `end`. */
function withNewContent(message: Entity, end: number, text: string): Edit[] {
  const { header, stored } = message;
  if (header.its) refuse('message', 'has a one-line ITS header: use repairMessage first');
  const removed = contentFieldsOf(message);
  const keepsOpenLine =
    header.end > header.start && stored.bytes[header.end - 1] !== LF && removed.at(-1)?.end !== header.end;
  const version = header.fields.first('MIME-Version') ? '' : 'MIME-Version: 1.0\r\n';
  return [
    ...removed.map((field) => binaryEdit(field.start, field.end, '')),
    binaryEdit(header.end, end, `${keepsOpenLine ? '\r\n' : ''}${version}${text}`),
  ];
}

const replacingWith = (part: Entity, written: Written): Edit[] =>
  part.parent?.multipart ? [binaryEdit(part.start, part.end, written)] : withNewContent(part, part.end, written);

function write(input: AttachmentInput, path: string): Written {
  const { inline, contentId, filename, contentType = '' } = withOwnKeys(Object(input));
  const isBodyText = path === 'replacement' && !filename && contentType.startsWith('text/');
  const isInline = inline ?? (contentId !== undefined || isBodyText);
  return writeAttachment(Object(input), isInline ? 'inline' : 'attachment', path);
}

const contentFieldTexts = (entity: Entity): string[] =>
  contentFieldsOf(entity).map(({ start, end }) => toBinary(entity.stored.bytes, start, end).replace(/\r?\n$/, ''));

/** The Content-* fields and the body of a part of any message. */
function copy(part: Entity): Written {
  const lines = [...contentFieldTexts(part), '', toBinary(part.body)].join('\r\n');
  return transferEncodingOf(part) === 'binary' ? lines : lines.replace(/\r?\n/g, '\r\n');
}

export function replacingPart(message: Entity, part: Entity, replacement: AttachmentInput | Entity): Edit[] {
  const written = replacement instanceof Entity ? copy(replacement) : write(replacement, 'replacement');
  if (ancestorsOf(part, message).some((outer) => clashes(written, outer))) {
    refuse('replacement', "contains one of the message's boundaries: attach it as application/octet-stream");
  }
  return replacingWith(part, written);
}

/** A part goes with the delimiter before it. While no part before it stays, it goes with the one after it. */
function removingFrom({ parts, header }: Entity, gone: Set<Entity>): Edit[] {
  const firstKept = parts.findIndex((part) => !gone.has(part));
  return parts.flatMap((part, index) => {
    if (!gone.has(part)) return [];
    if (index > firstKept) return binaryEdit(parts[index - 1].end, part.end, '');
    const hasNoDelimiter = part.start === header.bodyStart;
    return binaryEdit(part.start, hasNoDelimiter ? part.end : parts[index + 1].start, '');
  });
}

/** A multipart that loses all its parts goes too, and a message is left with an empty text. */
export function removingParts(message: Entity, parts: Entity[]): Edit[] {
  const gone = new Set(parts);
  const touched = new Set(parts.flatMap((part) => ancestorsOf(part, message)));
  const deepestFirst = [...touched].sort((a, b) => b.depth - a.depth);
  for (const outer of deepestFirst) if (outer.multipart && outer.parts.every((part) => gone.has(part))) gone.add(outer);

  function editsIn(entity: Entity): Edit[] {
    if (gone.has(entity)) return withNewContent(entity, entity.end, '\r\n');
    if (!touched.has(entity)) return [];
    if (entity.enclosed) return editsIn(entity.enclosed);
    return [...removingFrom(entity, gone), ...entity.parts.filter((part) => !gone.has(part)).flatMap(editsIn)];
  }
  return editsIn(message).sort((a, b) => a.start - b.start);
}

/** Makes the message's content the first part of a new multipart/mixed. */
function wrapping(message: Entity, written: Written): Edit[] {
  const { stored, header, end } = message;
  const fields = contentFieldTexts(message);
  const parts = [fields.join('') + toBinary(stored.bytes, header.bodyStart, end), written];
  const boundary = chooseBoundary(parts, Math.random().toString(36).slice(2));
  const opening = [
    foldField('Content-Type', `multipart/mixed; boundary="${boundary}"`),
    parts.every(isAscii) ? '' : 'Content-Transfer-Encoding: 8bit\r\n',
    `\r\n--${boundary}\r\n`,
    ...fields.map((field) => `${field}\r\n`),
    '\r\n',
  ];
  return [
    ...withNewContent(message, header.bodyStart, opening.join('')),
    binaryEdit(end, end, `\r\n--${boundary}\r\n${written}\r\n--${boundary}--\r\n`),
  ];
}

export function attaching(message: Entity, attachment: AttachmentInput): Edit[] {
  const written = write(attachment, 'attachment');
  const last = message.parts.at(-1);
  // A boundary that was only guessed might lose to the declared one once the body has changed.
  const isMixed = message.type === 'multipart/mixed' && last?.stored === message.stored && !message.boundaryUnused;
  if (!isMixed || clashes(written, message) || !isAscii(written)) return wrapping(message, written);
  return [binaryEdit(last.end, last.end, `\r\n--${message.multipart?.boundary}\r\n${written}`)];
}
