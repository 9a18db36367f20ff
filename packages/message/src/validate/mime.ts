import type { Rule } from '@imf/lexer/internal';
import { beforeLineEnd, nextLine } from '../bytes/lines.js';
import { decodeUtf8, quickView, toBinary, wasAscii } from '../bytes/native.js';
import { findField, type HeaderField } from '../header/field.js';
import { bodyDecoderFor } from '../mime/charsets.js';
import { readCommonParameterized } from '../mime/common-parameters.js';
import { borrow, contentOf } from '../mime/content.js';
import { type Entity, isIdentity, isMediaType, transferEncodingOf } from '../mime/entity.js';
import { readAnyParameterized } from '../mime/parameters.js';
import { decodeIfUtf8 } from '../mime/text.js';
import { checkEightBit } from './field.js';
import type { MessageReport } from './report.js';
import * as rules from './rules.js';

function flagBody(report: MessageReport, rule: Rule, field: HeaderField): void {
  report.add(rule, field.bodyStart + Math.max(0, field.body.search(/[^ \t\r\n]/)), field.bodyEnd);
}

/** Lines that are no field, and a body that no empty line comes before. */
export function checkHeaderShape(report: MessageReport, { header, end, stored }: Entity): void {
  for (const line of header.strays) report.add(rules.strayLine, line.start, line.bodyEnd);
  if (header.bodyStart !== header.end || header.end === end || header.its) return;
  report.add(
    rules.missingEmptyLine,
    header.end,
    beforeLineEnd(stored.bytes, header.end, nextLine(stored.bytes, header.end, end)),
  );
}

/** Judges a field with parameters, and gives its value. */
function checkParameters(report: MessageReport, field: HeaderField): string {
  const { value, fault } = readCommonParameterized(field.binary) ?? readAnyParameterized(field.body);
  const badType = field.name.length === 'Content-Type'.length && !isMediaType(value);
  if (badType) flagBody(report, rules.invalidContentType, field);
  else if (fault) report.add(rules.invalidParameter, field.bodyStart + fault[0], field.bodyStart + fault[1]);
  return value;
}

function checkBoundary(report: MessageReport, entity: Entity, field: HeaderField): void {
  const boundary = entity.parameters.get('boundary');
  if (!boundary) flagBody(report, rules.missingBoundary, field);
  else if (entity.boundaryUnused) flagBody(report, rules.boundaryNotFound, field);
  else if (!/^[\w'()+,\-./:=? ]{1,70}$/.test(boundary) || boundary.endsWith(' '))
    flagBody(report, rules.invalidBoundary, field);
  // A message that was cut short leaves every multipart around the cut open: the innermost is reported.
  const last = entity.parts.at(-1);
  if (entity.multipart && !entity.multipart.epilogue && !(last?.multipart && !last.multipart.epilogue)) {
    flagBody(report, rules.unclosedMultipart, field);
  }
}

function checkBase64(report: MessageReport, text: string, start: number): void {
  if (report.addMatch(rules.invalidBase64, /[^A-Za-z\d+/= \t\r\n]/, text, start)) return;
  const padding = text.indexOf('=');
  if (padding >= 0 && report.addMatch(rules.invalidBase64, /^=(?![= \t\r\n]*$)/, text.slice(padding), start + padding))
    return;
  let size = text.length;
  for (const space of ' \t\r\n') for (let at = text.indexOf(space); at >= 0; at = text.indexOf(space, at + 1)) size--;
  const end = text.trimEnd().length;
  if (size % 4) report.add(rules.invalidBase64, start + end - 1, start + end);
}

/** Judges a body's bytes against its transfer encoding, and says whether its text may yet be wrong for its charset. */
function checkEncoded(report: MessageReport, { stored, header, end }: Entity, encoding: string): boolean {
  const start = header.bodyStart;
  const before = report.count;
  const utf8 = decodeUtf8(stored.bytes, start, end);
  const ascii = wasAscii(utf8, end - start);
  const text = ascii ? utf8 : toBinary(stored.bytes, start, end);
  if (encoding === 'base64') {
    checkBase64(report, text, start);
    return report.count === before;
  }
  if (encoding === 'quoted-printable') {
    const pattern = ascii ? /=(?![\dA-Fa-f]{2}|[ \t]*(?:\r?\n|$))/ : /[\x80-\xff]+/;
    return !report.addMatch(rules.invalidQp, pattern, text, start) && /=[89A-Fa-f]/.test(text);
  }
  if (!ascii)
    report.addMatch(encoding === '7bit' ? rules.eightBitUndeclared : rules.eightBitBody, /[\x80-\xff]+/, text, start);
  return !ascii && encoding !== '7bit' && !stored.isText;
}

function checkCharset(
  report: MessageReport,
  entity: Entity,
  encoding: string,
  field: HeaderField,
  inDoubt: boolean,
): void {
  const label = entity.parameters.get('charset');
  if (label === undefined) return;
  const decoder = bodyDecoderFor(label);
  if (!decoder) flagBody(report, rules.unknownCharset, field);
  if (!decoder || !inDoubt) return;
  const content = quickView(contentOf(entity, encoding, borrow));
  const utf8 = decodeUtf8(content);
  if (wasAscii(utf8, content.length)) return;
  const fits = /^utf-?8$/i.test(label)
    ? decodeIfUtf8(content, utf8) !== undefined
    : !/ascii/i.test(label) && !decoder(content).includes('\ufffd');
  if (!fits) flagBody(report, rules.wrongCharset, field);
}

/** Judges an entity and its parts. An enclosed message is content: its own faults are not this message's. */
export function checkMime(report: MessageReport, root: Entity): void {
  const entities = [root];
  for (const entity of entities) {
    const { fields } = entity.header;
    const typeField = findField(fields, 'Content-Type');
    const encodingField = findField(fields, 'Content-Transfer-Encoding');
    const dispositionField = findField(fields, 'Content-Disposition');
    const declared = typeField ? checkParameters(report, typeField) : '';
    if (dispositionField) checkParameters(report, dispositionField);
    if (entity !== root) {
      checkHeaderShape(report, entity);
      for (const field of entity.header.block.ascii ? [] : fields) checkEightBit(report, field.body, field.bodyStart);
    } else if (typeField && !findField(fields, 'MIME-Version')) {
      report.add(rules.missingMimeVersion, typeField.start, typeField.bodyStart - 1);
    }
    const encoding = transferEncodingOf(entity);
    const known = /^([78]bit|binary|base64|quoted-printable|x-.+)$/.test(encoding);
    if (encodingField && !known) flagBody(report, rules.unknownEncoding, encodingField);
    else if (encodingField && !isIdentity(encoding) && (entity.multipart || declared === 'message/rfc822')) {
      flagBody(report, rules.encodedComposite, encodingField);
    }
    if (typeField && declared.startsWith('multipart/') && isMediaType(declared))
      checkBoundary(report, entity, typeField);
    for (const part of entity.parts) entities.push(part);
    const inDoubt = !entity.multipart && known && checkEncoded(report, entity, encoding);
    if (typeField && declared.startsWith('text/')) checkCharset(report, entity, encoding, typeField, inDoubt);
  }
}
