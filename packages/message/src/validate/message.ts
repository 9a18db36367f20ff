import type { AddressCode } from '@imf/address';
import type { DateTimeCode } from '@imf/datetime';
import type { Conformance, Dialect } from '@imf/lexer';
import { type CodeOf, CR, LF } from '@imf/lexer/internal';
import { hasAt, toBinary } from '../bytes/native.js';
import type * as fieldRules from '../fields/rules.js';
import { UTF8_BOM } from '../header/preface.js';
import { type MessageInput, openStored } from '../header/stored.js';
import { Message } from '../message.js';
import { type Entity, leavesOf, readTree, transferEncodingOf } from '../mime/entity.js';
import { settingsOf } from '../options.js';
import { checkField } from './field.js';
import { checkBodyLines, checkFieldLines } from './lines.js';
import { checkHeaderShape, checkMime } from './mime.js';
import { checkOccurrence } from './occurrence.js';
import { locate, type MessageDiagnostic } from './positions.js';
import { MessageReport, type ValidateOptions } from './report.js';
import * as rules from './rules.js';

export type MessageCode = AddressCode | DateTimeCode | CodeOf<typeof fieldRules> | CodeOf<typeof rules>;

export interface Validation {
  conformance: Conformance;
  /** In the order of the input. */
  diagnostics: readonly MessageDiagnostic<MessageCode>[];
  /** How many more there were past `maxDiagnostics`. */
  omitted: number;
}

/** Reports how the message was saved, and says whether LF is its line end. */
function checkStorage(report: MessageReport, { stored, header }: Entity, requireCrlf: boolean): boolean {
  const { bytes } = stored;
  const bom = hasAt(bytes, 0, UTF8_BOM) ? 3 : 0;
  if (stored.utf16 || bom) report.add(stored.utf16 ? rules.utf16File : rules.byteOrderMark, 0, bom);
  const preface = toBinary(bytes, bom, header.start);
  if (preface && !report.addMatch(rules.envelopeLine, /^>?From /m, preface, bom))
    report.add(rules.leadingEmptyLine, bom, header.start);
  const lf = bytes.indexOf(LF, header.start);
  const head = header.block.binary.slice(0, header.bodyStart - header.start);
  if (lf < 0 || bytes[lf - 1] === CR || head.includes('\r\n')) return false;
  report.add(requireCrlf ? rules.crlfRequired : stored.crLineEnds ? rules.crLineEnds : rules.lfLineEnds, lf, lf + 1);
  return true;
}

function checkHeader(report: MessageReport, entity: Entity, lfLineEnds: boolean): void {
  const { header, stored, end } = entity;
  const { fields, block, start } = header;
  if (header.its) report.add(rules.itsHeader, start, fields[0].end);
  const written = header.its ? fields.filter((field) => field.start > start) : fields;
  for (const field of written) checkField(report, field, stored.bytes);
  checkFieldLines(report, written, block.binary, block.offset, lfLineEnds);
  checkHeaderShape(report, entity);
  if (header.end > start && stored.bytes[header.end - 1] !== LF) report.add(rules.unterminatedField, end, end);
  else if (header.end === end) report.add(rules.headerOnly, end, end);
  checkOccurrence(report, header);
}

function checkBody(report: MessageReport, entity: Entity, lfLineEnds: boolean): void {
  const check = (start: number, end: number): void =>
    checkBodyLines(report, toBinary(entity.stored.bytes, start, end), start, lfLineEnds);
  // The empty line is judged with the body.
  let start = entity.header.end;
  // Only Lilly's grammar has a binary body, which has no lines.
  for (const leaf of report.dialect === 'lilly' ? leavesOf(entity) : []) {
    if (transferEncodingOf(leaf) !== 'binary') continue;
    check(start, leaf.header.bodyStart);
    start = leaf.end;
  }
  check(start, entity.end);
}

/** The tree of an input. A parsed message is read anew unless it is whole and in the same dialect. */
export function treeOf(input: MessageInput | Message<Dialect>, options: ValidateOptions | undefined): Entity {
  if (!(input instanceof Message)) return readTree(openStored(input, settingsOf(options)));
  const entity = Message.entityOf(input);
  const { settings, isText } = entity.stored;
  const dialect = options?.dialect ?? settings.dialect;
  if (!entity.depth && dialect === settings.dialect) return entity;
  return readTree(openStored(input.toBytes(), settingsOf({ ...settings, ...options, dialect }), isText));
}

export function validateTree(entity: Entity, options: ValidateOptions | undefined): Validation {
  const report = new MessageReport({ ...options, dialect: entity.stored.settings.dialect });
  const lfLineEnds = checkStorage(report, entity, options?.requireCrlf ?? false);
  checkHeader(report, entity, lfLineEnds);
  checkBody(report, entity, lfLineEnds);
  checkMime(report, entity);
  const { conformance, diagnostics } = report.result<undefined, MessageCode>(undefined);
  return { conformance, diagnostics: locate(entity, diagnostics), omitted: report.count - diagnostics.length };
}

/**
 * Judges a message by the grammar and the prose of its dialect, and by MIME.
 * @throws LimitError past a limit.
 */
export function validateMessage(input: MessageInput | Message<Dialect>, options?: ValidateOptions): Validation {
  return validateTree(treeOf(input, options), options);
}
