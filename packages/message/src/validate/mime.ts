// Judges the MIME fields and the structure of each entity (RFC 2045, RFC 2046).
import { charsetFor, type Rule, resolveName, saysNothing } from '@imf/lexer/internal';
import { beforeLineEnd, nextLine } from '../bytes/lines.js';
import type { HeaderField } from '../header/field.js';
import { decodeBody } from '../mime/content.js';
import { type Entity, isMediaType } from '../mime/entity.js';
import { readParameterizedFast } from '../mime/parameters/fast-path.js';
import type { Parameterized } from '../mime/parameters/parameterized.js';
import { readAnyParameterized } from '../mime/parameters/read.js';
import { codingOf, transferEncodingOf } from '../mime/transfer-encoding.js';
import type { MessageReport } from '../report.js';
import { checkBodies, checkRelatedRoot } from './bodies.js';
import { checkEncodedBody, type EightBit } from './content.js';
import { checkEightBit } from './field.js';
import * as rules from './rules.js';

/** boundary = 0*69bchars bcharsnospace */
const BOUNDARY = /^[\w'()+,\-./:=? ]{0,69}[\w'()+,\-./:=?]$/;
const KNOWN_ENCODING = /^([78]bit|binary|base64|quoted-printable|x-.+)$/;

function flagValue(report: MessageReport, rule: Rule, field: HeaderField): void {
  report.add(rule, field.bodyStart + Math.max(0, field.body.search(/[^ \t\r\n]/)), field.bodyEnd);
}

/** Lines that are no field, and a body that no empty line comes before. */
export function checkHeaderShape(report: MessageReport, { header, end, stored }: Entity): void {
  for (const line of header.strays) report.add(rules.strayLine, line.start, line.bodyEnd);
  const bodyRunsOn = header.bodyStart === header.end && header.end < end && !header.its;
  if (!bodyRunsOn) return;
  const lineEnd = beforeLineEnd(stored.bytes, header.end, nextLine(stored.bytes, header.end, end));
  report.add(rules.missingEmptyLine, header.end, lineEnd);
}

/** The place of a fault is an index into the field's body. */
const readToCheck = (field: HeaderField): Parameterized =>
  readParameterizedFast(field.binary) ?? readAnyParameterized(field.body);

function checkParameters(report: MessageReport, field: HeaderField, { fault, isMisspelt }: Parameterized): void {
  if (fault) report.add(rules.invalidParameter, field.bodyStart + fault.start, field.bodyStart + fault.end);
  else if (isMisspelt) flagValue(report, rules.misspeltParameter, field);
}

/** Gives the type that the field declares. */
function checkContentType(report: MessageReport, field: HeaderField): string {
  const declared = readToCheck(field);
  const isWrapped = declared.fault !== undefined && /^["=]/.test(field.binary);
  if (isMediaType(declared.value) && !isWrapped) checkParameters(report, field, declared);
  else flagValue(report, rules.invalidContentType, field);
  return declared.value;
}

const isUnclosed = (entity: Entity | undefined): boolean =>
  entity?.multipart !== undefined && !entity.multipart.epilogue;

function checkBoundary(report: MessageReport, entity: Entity, field: HeaderField): void {
  const boundary = entity.parameters.get('boundary');
  if (!boundary) flagValue(report, rules.missingBoundary, field);
  else if (entity.boundaryUnused) flagValue(report, rules.boundaryNotFound, field);
  else if (!BOUNDARY.test(boundary)) flagValue(report, rules.invalidBoundary, field);
  // A message that was cut short leaves every multipart around the cut open: the innermost is reported.
  if (isUnclosed(entity) && !isUnclosed(entity.parts.at(-1))) flagValue(report, rules.unclosedMultipart, field);
}

function checkTransferEncoding(report: MessageReport, entity: Entity, encoding: string, declaredType: string): void {
  const field = entity.header.fields.first('Content-Transfer-Encoding');
  if (!field) return;
  // RFC 6532 §3.7 and RFC 6533 §4 let the global types be encoded.
  const isComposite = entity.multipart !== undefined || /^message\/(?!global)/.test(declaredType);
  if (!KNOWN_ENCODING.test(encoding)) flagValue(report, rules.unknownEncoding, field);
  else if (isComposite && codingOf(encoding)) flagValue(report, rules.encodedComposite, field);
}

function checkCharset(report: MessageReport, entity: Entity, eightBit: EightBit | undefined): void {
  const { typeField, header } = entity;
  const label = entity.parameters.get('charset');
  const isMisread = (): boolean => eightBit === 'possible' && !decodeBody(entity).isAsLabelled;
  if (!typeField || label === undefined) {
    // A file is given as bytes, so nothing is guessed of it.
    if (entity.disposition.value === 'attachment' || !isMisread()) return;
    if (typeField) flagValue(report, rules.undeclaredCharset, typeField);
    else report.add(rules.undeclaredCharset, header.bodyStart, header.bodyStart);
  } else if (!charsetFor(label)) flagValue(report, rules.unknownCharset, typeField);
  else if (isMisread()) flagValue(report, rules.wrongCharset, typeField);
  else if (!saysNothing(label) && !isCleanLabel(label)) flagValue(report, rules.malformedCharset, typeField);
}

const isCleanLabel = (label: string): boolean =>
  /^(utf-8|iso-8859-1)$/i.test(label) || resolveName(label) !== undefined;

/** The fields of a part are not judged by RFC 5322, so this is all that is asked of them. */
function checkPartHeader(report: MessageReport, part: Entity): void {
  checkHeaderShape(report, part);
  if (!part.header.block.ascii)
    for (const { body, bodyStart } of part.header.fields.all) checkEightBit(report, body, bodyStart);
}

function checkEntity(report: MessageReport, entity: Entity): void {
  const { fields } = entity.header;
  const { typeField } = entity;
  const [, secondTypeField] = fields.named('Content-Type');
  if (secondTypeField) report.addAtName(rules.repeatedContentType, secondTypeField);
  const declaredType = typeField ? checkContentType(report, typeField) : '';
  const dispositionField = fields.first('Content-Disposition');
  if (dispositionField) checkParameters(report, dispositionField, readToCheck(dispositionField));

  if (entity.depth > 0) checkPartHeader(report, entity);
  else if (typeField && !fields.first('MIME-Version')) {
    report.add(rules.missingMimeVersion, typeField.start, typeField.bodyStart - 1);
  }

  const encoding = transferEncodingOf(entity);
  checkTransferEncoding(report, entity, encoding, declaredType);
  if (typeField && declaredType.startsWith('multipart/') && isMediaType(declaredType))
    checkBoundary(report, entity, typeField);
  const hasKnownContent = !entity.multipart && KNOWN_ENCODING.test(encoding);
  const eightBit = hasKnownContent ? checkEncodedBody(report, entity, encoding) : undefined;
  if (entity.type.startsWith('text/')) checkCharset(report, entity, eightBit);
  if (entity.type === 'multipart/related') checkRelatedRoot(report, entity);
}

/** Judges a message and its parts. An enclosed message is content: its own faults are not this message's. */
export function checkMime(report: MessageReport, root: Entity): void {
  const entities = [root];
  for (const entity of entities) {
    checkEntity(report, entity);
    // The parts of an encoded multipart have no place in the message's own bytes.
    for (const part of entity.parts) if (part.stored === root.stored) entities.push(part);
  }
  if (root.multipart) checkBodies(report, root);
}
