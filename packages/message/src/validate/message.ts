import type { Conformance, Dialect } from '@imf/lexer';
import { CR, LF, type Rule } from '@imf/lexer/internal';
import { toBinary } from '../bytes/native.js';
import { measureBom } from '../bytes/utf.js';
import { type MessageInput, openStored, type Stored } from '../header/stored.js';
import { Message } from '../message.js';
import { type Entity, leavesOf } from '../mime/entity.js';
import { transferEncodingOf } from '../mime/transfer-encoding.js';
import { readTree } from '../mime/tree.js';
import { settingsOf } from '../options.js';
import { MessageReport, type ValidateOptions } from '../report.js';
import type { MessageCode } from './codes.js';
import { checkField } from './field.js';
import { checkBodyLines, checkFieldLines, type LineEnds } from './lines.js';
import { checkHeaderShape, checkMime } from './mime.js';
import { checkOccurrence } from './occurrence.js';
import { locate, type MessageDiagnostic } from './positions.js';
import * as rules from './rules.js';
import { checkSending } from './sending.js';

export interface Validation {
  conformance: Conformance;
  /** In the order of the input. */
  diagnostics: readonly MessageDiagnostic<MessageCode>[];
  /** How many more there were past `maxDiagnostics`. */
  omitted: number;
}

/** Reports what a file put before the header. */
function checkPreface(report: MessageReport, { stored, header }: Entity): void {
  const bomSize = measureBom(stored.bytes);
  if (stored.utf16) report.add(rules.utf16File, 0, bomSize);
  else if (bomSize) report.add(rules.byteOrderMark, 0, bomSize);
  const preface = toBinary(stored.bytes, bomSize, header.start);
  if (!preface || report.addMatch(rules.envelopeLine, /^>?From /m, preface, bomSize)) return;
  report.add(rules.leadingEmptyLine, bomSize, header.start);
}

function ruleForStoredLineEnds(stored: Stored, options: ValidateOptions | undefined): Rule {
  if (options?.requireCrlf) return rules.crlfRequired;
  return stored.crLineEnds ? rules.crLineEnds : rules.lfLineEnds;
}

/** A message whose header has no CRLF is stored with other line ends, and is judged as if it had CRLF. */
function checkLineEnds(
  report: MessageReport,
  { stored, header }: Entity,
  options: ValidateOptions | undefined,
): LineEnds {
  const lf = stored.bytes.indexOf(LF, header.start);
  const head = header.block.binary.slice(0, header.bodyStart - header.start);
  if (lf < 0 || stored.bytes[lf - 1] === CR || head.includes('\r\n')) return 'crlf';
  report.add(ruleForStoredLineEnds(stored, options), lf, lf + 1);
  return 'lf';
}

function checkHeader(report: MessageReport, entity: Entity, lineEnds: LineEnds): void {
  const { header, stored, end } = entity;
  const { start } = header;
  const fields = header.fields.all;
  if (header.its) report.add(rules.itsHeader, start, fields[0].end);
  const writtenFields = header.its ? fields.filter((field) => field.start > start) : fields;
  for (const field of writtenFields) checkField(report, field, stored.bytes);
  checkFieldLines(report, writtenFields, lineEnds);
  checkHeaderShape(report, entity);
  if (header.end > start && stored.bytes[header.end - 1] !== LF) report.add(rules.unterminatedField, end, end);
  else if (header.end === end) report.add(rules.headerOnly, end, end);
  checkOccurrence(report, header);
}

function checkBody(report: MessageReport, entity: Entity, lineEnds: LineEnds): void {
  const check = (start: number, end: number): void =>
    checkBodyLines(report, toBinary(entity.stored.bytes, start, end), start, lineEnds);
  // Only Lilly's grammar has a binary body, which has no lines.
  const binaryLeaves =
    report.dialect === 'lilly' ? leavesOf(entity).filter((leaf) => transferEncodingOf(leaf) === 'binary') : [];
  // The empty line is judged with the body.
  let start = entity.header.end;
  for (const leaf of binaryLeaves) {
    check(start, leaf.header.bodyStart);
    start = leaf.end;
  }
  check(start, entity.end);
}

/** The tree of an input. A parsed message is read anew unless it is whole and in the same dialect. */
export function treeOf(input: MessageInput | Message<Dialect>, options: ValidateOptions | undefined): Entity {
  if (!(input instanceof Message)) return readTree(openStored(input, settingsOf(options)));
  const entity = Message.entityOf(input);
  const { settings } = entity.stored;
  const dialect = options?.dialect ?? settings.dialect;
  if (!entity.depth && dialect === settings.dialect) return entity;
  return readTree(openStored(input.toBytes(), settingsOf({ ...settings, ...options, dialect }), entity.stored));
}

export function validateTree(entity: Entity, options: ValidateOptions | undefined): Validation {
  const report = new MessageReport({ ...options, dialect: entity.stored.settings.dialect });
  checkPreface(report, entity);
  const lineEnds = checkLineEnds(report, entity, options);
  checkHeader(report, entity, lineEnds);
  checkBody(report, entity, lineEnds);
  checkMime(report, entity);
  if (options?.sending) checkSending(report, entity);
  const { conformance, diagnostics } = report.result<undefined, MessageCode>(undefined);
  return { conformance, diagnostics: locate(entity, diagnostics), omitted: report.count - diagnostics.length };
}

/**
 * Validates a message against the standard of its dialect, and against MIME.
 * @throws LimitError if a limit is exceeded.
 * @example for (const { line, message } of validateMessage(bytes).diagnostics) console.log(line, message);
 */
export function validateMessage(input: MessageInput | Message<Dialect>, options?: ValidateOptions): Validation {
  return validateTree(treeOf(input, options), options);
}
