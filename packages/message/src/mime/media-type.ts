// What an entity is taken for, when its Content-Type is missing, broken or repeated.
import { toBinary } from '../bytes/native.js';
import type { HeaderField } from '../header/field.js';
import { contentOf } from './content.js';
import { type Entity, isMediaType } from './entity.js';
import { splitMultipart } from './multipart.js';
import { readMediaTypeFast } from './parameters/fast-path.js';
import type { Parameterized } from './parameters/parameterized.js';
import { readParameterized } from './parameters/read.js';

interface Declaration extends Parameterized {
  field: HeaderField;
}

/** Each is tried against the whole body, so only the first few are. */
const MAX_DECLARATIONS = 4;
const SAMPLE_SIZE = 1024;

/** Control bytes that no text has, or the start of a PDF, which may have none. */
const BINARY = /[\0-\x08\x10-\x19]|^%PDF-/;
const HTML_START = /^\s*<(!doctype html|html|head|body|div|table|p)\b/i;
/** A type among other text, as in `Content-Type: text\html` or `'text/html'`. */
const BURIED_TYPE = /\b(text|multipart|message|application|image|audio|video)\s*[/\\]\s*([\w.+-]+)/i;

function sampleOf(entity: Entity): string {
  return toBinary(contentOf(entity).subarray(0, SAMPLE_SIZE));
}

/** RFC 2045 §5.2 makes plain text of a type that is not understood, but a file is never text. */
export function guessLeafType(entity: Entity): string {
  const isWide = /utf.?16|unicode/i.test(entity.parameters.get('charset') ?? '');
  const isFile = entity.filename !== undefined || (!isWide && BINARY.test(sampleOf(entity)));
  return isFile ? 'application/octet-stream' : 'text/plain';
}

/** `text\html`, `html`, `pdf` */
function recoverBrokenType(entity: Entity, { value, field }: Declaration): string {
  const buried = BURIED_TYPE.exec(field.binary.split(';')[0]);
  if (buried) return `${buried[1]}/${buried[2]}`.toLowerCase();
  const guessed = guessLeafType(entity);
  return guessed === 'text/plain' && value.includes('html') ? 'text/html' : guessed;
}

/** Whether the body shows that a later field is right, where the first says plain text. */
function bodyFits(entity: Entity, { value, parameters }: Declaration): boolean {
  const boundary = parameters.get('boundary');
  if (value.startsWith('multipart/'))
    return !!boundary && !!splitMultipart(entity.stored.bytes, entity.bodyRange, boundary, 0);
  if (value === 'text/html') return HTML_START.test(sampleOf(entity));
  return value === 'text/plain'
    ? parameters.has('charset') && !entity.parameters.has('charset')
    : BINARY.test(sampleOf(entity));
}

/** `Content-Type: text/plain` ⏎ `Content-Type: multipart/mixed; …`: a program added its default to the sender's field. */
function recoverRepeatedType(entity: Entity, first: Declaration, others: HeaderField[]): Declaration {
  const later = others
    .slice(0, MAX_DECLARATIONS)
    .map(declarationOf)
    .filter(({ value }) => isMediaType(value));
  if (!isMediaType(first.value)) return later[0] ?? first;
  const mayBeDefault = first.value === 'text/plain' || first.value === 'text/html';
  const isBetter = (other: Declaration): boolean =>
    (first.value === 'text/plain' || other.value !== 'text/plain') && bodyFits(entity, other);
  return (mayBeDefault && later.find(isBetter)) || first;
}

function declarationOf(field: HeaderField): Declaration {
  const { value, parameters } = readParameterized(field.binary);
  return { field, value, parameters };
}

/** Gives an entity its type and parameters. With no field, a digest holds messages (RFC 2046 §5.1.5) and the rest is text. */
export function settleType(entity: Entity): void {
  const fields = entity.header.fields.named('Content-Type');
  if (!fields.length) {
    if (entity.parent?.type === 'multipart/digest') entity.type = 'message/rfc822';
    return;
  }
  entity.typeField = fields[0];
  entity.type = (fields.length === 1 && readMediaTypeFast(fields[0].binary)) || readAnyType(entity, fields);
}

function readAnyType(entity: Entity, [first, ...others]: HeaderField[]): string {
  // Whatever is sampled for a broken type is read as a file is.
  entity.type = 'application/octet-stream';
  const declaration = recoverRepeatedType(entity, declarationOf(first), others);
  entity.typeField = declaration.field;
  const type = isMediaType(declaration.value) ? declaration.value : recoverBrokenType(entity, declaration);
  entity.content = undefined;
  return type;
}
