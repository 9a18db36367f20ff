import { FormatError } from '@imf/lexer';
import { CR, LF } from '@imf/lexer/internal';
import { concatBytes, plainView } from '../bytes/native.js';
import type { Range } from '../bytes/range.js';
import type { Entity } from '../mime/entity.js';
import { encodeBinaryLike, encodeLike, offsetMapper } from './stored.js';

/** Text to put in place of a range of a message. Its lines end in CRLF. */
export interface Edit extends Range {
  text: string;
  /** Whether each character of the text is a byte. */
  isBinary?: boolean;
}

/** The line end of a message's first line; CRLF if it has none. */
export function lineEndOf({ stored: { bytes }, header, end }: Entity): '\r\n' | '\n' {
  const lf = bytes.indexOf(LF, header.start);
  return lf < 0 || lf >= end || bytes[lf - 1] === CR ? '\r\n' : '\n';
}

/** The message's bytes with edits, which are in order and apart, made in its own line ends and encoding. */
export function applyEdits(entity: Entity, edits: readonly Edit[]): Uint8Array {
  const { stored } = entity;
  const lineEnd = lineEndOf(entity);
  // An enclosed message is cut from the parsed bytes, which are never UTF-16.
  const form = entity.depth ? { ...stored, original: stored.bytes, utf16: undefined, crLineEnds: false } : stored;
  const map = offsetMapper(form);
  const pieces: Uint8Array[] = [];
  let copied = map(entity.start);
  for (const { start, end, text, isBinary } of edits) {
    const lines = text.replaceAll('\r\n', lineEnd);
    pieces.push(plainView(form.original, copied, map(start)), (isBinary ? encodeBinaryLike : encodeLike)(form, lines));
    copied = map(end);
  }
  pieces.push(plainView(form.original, copied, entity.depth ? entity.end : form.original.length));
  return concatBytes(pieces);
}

/** Adds fields at `offset`, first ending a last line that has no line end. */
function insertion({ stored, header }: Entity, offset: number, text: string): Edit {
  const lacksLineEnd = offset > header.start && stored.bytes[offset - 1] !== LF;
  return { start: offset, end: offset, text: lacksLineEnd ? `\r\n${text}` : text };
}

export function prepending(entity: Entity, text: string): Edit {
  const { fields, start, its, end } = entity.header;
  // An ITS line is only read as the first line.
  return insertion(entity, its ? end : (fields.all[0]?.start ?? start), text);
}

/** Puts `text` in place of the first field of a name and removes the others. With none, it goes at the end. */
export function replacing(entity: Entity, name: string, text: string): Edit[] {
  const { header } = entity;
  const fields = header.fields.named(name);
  if (header.its && fields[0]?.start === header.start) {
    throw new FormatError('invalid-value', name, 'is part of a one-line ITS header: use repairMessage first');
  }
  if (!fields.length) return text ? [insertion(entity, header.end, text)] : [];
  return fields.map(({ start, end }, index) => ({ start, end, text: index ? '' : text }));
}
