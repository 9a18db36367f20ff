// What the code of a field may provide beside its reader. table.ts says which field has which.
import type { AddressInput } from '@imf/address';
import type { DateTime, FormatDateTimeOptions } from '@imf/datetime';
import { type Diagnostic, type Dialect, FormatError } from '@imf/lexer';
import { checkStructuredWords, type Span, scan } from '@imf/lexer/internal';
import type { HeaderField } from '../header/field.js';
import type { MessageReport } from '../report.js';

/** Text for any header, or the typed value of an address, date, identifier or Keywords header. */
export type FieldValue = AddressInput | DateTime | Date;

export interface FieldOptions extends FormatDateTimeOptions {
  /** Writes text beyond ASCII as UTF-8 (RFC 6532), not as encoded words and Punycode. @default false */
  utf8?: boolean;
}

/** A field to judge. Positions in the report count from the start of its body. */
export interface FieldToCheck {
  report: MessageReport;
  /** In lower case. */
  name: string;
  /** As written, one character for each byte. */
  body: string;
  /** It has only printable ASCII and ordinary folds, and no encoded word. */
  isPlain: boolean;
  hasSpaceBeforeColon: boolean;
}

/** A caller's value for a field. */
export interface FieldToWrite {
  name: string;
  value: unknown;
  /** Names the value in errors. */
  path: string;
  options: FieldOptions;
}

/** A field that is not strict. */
export interface FieldToRepair {
  field: HeaderField;
  faults: readonly Diagnostic[];
  /** What it was read in. */
  dialect: Dialect;
}

export type Checker = (field: FieldToCheck) => void;

/**
 * Gives the body in strict syntax, unfolded.
 * @throws FormatError if the value cannot be written.
 */
export type Writer = (field: FieldToWrite) => string;

/** Gives a body with the same meaning, or `undefined` if that would take a guess. The caller checks that it is strict. */
export type Repairer = (field: FieldToRepair) => string | undefined;

/** The tokens of a structured body, with its encoded words judged. */
export function scanToCheck({ report, body }: FieldToCheck): Span {
  const tokens = scan(report, body);
  checkStructuredWords(tokens);
  return tokens;
}

export function refuse(path: string, problem: string): never {
  throw new FormatError('invalid-value', path, problem);
}

/** The written items of a list, which must have some. */
export function requireSome(items: string[], path: string): string[] {
  if (!items.length) throw new FormatError('missing-value', path, 'must not be empty');
  return items;
}

export function requireOne(items: string[], path: string): string {
  return requireSome(items, path).length === 1 ? items[0] : refuse(path, 'must be one value, not a list');
}

const TEXT_DROPPING_FAULTS = [
  'unexpected-text',
  'several-identifiers',
  'invalid-identifier',
  'invalid-local-part',
  'stray-character',
  'unclosed-comment',
  'unclosed-quote',
];

/** Whether a single address or identifier was read from only a part of its field. */
export const isPartlyRead = ({ faults }: FieldToRepair): boolean =>
  faults.some(({ code }) => TEXT_DROPPING_FAULTS.includes(code));
