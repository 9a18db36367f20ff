// Of several Content-Type fields both parsers take the first, where imf takes a later one that fits the body.
import { type Field, type MessageOptions, type Part, parseMessage } from '@imf/message';
import { keyOf } from './fields.js';

/** imf overrules a valid first field only if it is one of these, which may be a program's default. */
const BODY_TYPE = /^text\/(plain|html)[ \t]*(;|\(|$)/i;

/** The Content-Type fields that imf might prefer to the first. */
export function rivalTypesIn(fields: readonly Field[]): Field[] {
  const [first, ...later] = fields.filter((field) => keyOf(field) === 'content-type');
  return later.length && BODY_TYPE.test(first.value) ? later : [];
}

/** A copy of the bytes that the fields were read from, with those fields renamed so that they mean nothing. */
export function withFieldsDisabled(bytes: Uint8Array, fields: readonly Field[]): Uint8Array<ArrayBuffer> {
  const copy = new Uint8Array(bytes);
  for (const { raw } of fields) copy[raw.byteOffset - bytes.byteOffset] = 'X'.charCodeAt(0);
  return copy;
}

/** The part as its first Content-Type describes it. */
export function withFirstType(part: Part, { fallbackCharset }: MessageOptions): Part {
  const rivals = rivalTypesIn(part.fields);
  if (!rivals.length) return part;
  // The header has passed the caller's limits already.
  return parseMessage(withFieldsDisabled(part.raw, rivals), { fallbackCharset, maxHeaderSize: Infinity }).root;
}
