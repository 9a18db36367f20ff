// Date and Resent-Date (RFC 5322 §3.6.1), and the date that ends a Received field.
import { type DateTime, formatDateTime, parseDateTime, toISOString } from '@imf/datetime';
import { readDateTime, readDateTimeFast, readDateValue } from '@imf/datetime/internal';
import { type Diagnostic, type Dialect, FormatError } from '@imf/lexer';
import { isBefore2822, scanForValue, trimSpace } from '@imf/lexer/internal';
import type { FieldToCheck, FieldToRepair, FieldToWrite } from './grammar.js';
import * as rules from './rules.js';
import { writeComment } from './words.js';

export const readDate = (text: string | undefined, dialect: Dialect): DateTime | undefined =>
  text ? readDateValue(text, dialect) : undefined;

/** A date as JSON has it. */
export function withIsoText(date: DateTime): DateTime & { iso: string } {
  // Spreading and adding a key is several times as slow.
  const { year, month, day, hour, minute, second, offsetMinutes, zoneKnown, epochMs } = date;
  return { year, month, day, hour, minute, second, offsetMinutes, zoneKnown, epochMs, iso: toISOString(date) };
}

export function checkDate({ report, body }: Pick<FieldToCheck, 'report' | 'body'>): void {
  // One space or fold is as good as another, and one may come first.
  const trimmed = trimSpace(body);
  const singleSpaced = trimmed.includes('\n') ? trimmed.replace(/(?:\r?\n)?[ \t]+/g, ' ') : trimmed;
  const isPlainlyStrict = report.dialect === 'rfc5322' && !/\r(?!\n)/.test(body) && readDateTimeFast(singleSpaced);
  if (isPlainlyStrict) return;
  if (singleSpaced.startsWith('=?')) report.add(rules.encodedField, body.indexOf('=?'), body.length, 'error');
  else readDateTime(report, body);
}

const ISO_DATE_WITH_ZONE = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)? ?(Z|[+-]\d\d:?[0-5]\d)$/;

/** A date as text must leave nothing to guess: it is valid mail syntax, or ISO 8601 with a zone. */
export function writeDate({ value, path, options }: FieldToWrite): string {
  if (typeof value !== 'string') return formatDateTime(value as DateTime, options);
  const { value: date, conformance } = parseDateTime(value);
  if (date && (conformance !== 'invalid' || ISO_DATE_WITH_ZONE.test(value))) return formatDateTime(date, options);
  const problem = `${JSON.stringify(value)} is not a valid date with a zone, in the syntax of mail or of ISO 8601`;
  throw new FormatError('invalid-date', path, problem);
}

const TWO_SHORT_NUMBERS_FIRST = /(?<![\d/-])\d\d?([/-])\d\d?\1\d/;

/** Whether day and month could be the other way round, as in `01/02/2002`. */
function isAmbiguous(text: string, { day, month }: DateTime): boolean {
  return day <= 12 && day !== month && TWO_SHORT_NUMBERS_FIRST.test(text);
}

/** A missing zone becomes -0000, which says just that. Text that has no place in a date stays as a comment. */
export function repairDateText(text: string, dialect: Dialect): string | undefined {
  const { value, diagnostics } = parseDateTime(text, { dialect });
  const find = (...codes: string[]): Diagnostic | undefined => diagnostics.find(({ code }) => codes.includes(code));
  if (!value) return undefined;
  const takesGuess = find('missing-time') !== undefined || isAmbiguous(text, value);
  if (takesGuess && !isBefore2822(dialect)) return undefined;
  const junk = find('unexpected-text', 'unclosed-comment');
  const zone = value.zoneKnown ? undefined : find('unknown-zone', 'military-zone', 'impossible-zone', 'malformed-zone');
  const { tokens } = scanForValue(text.slice(0, junk?.start)).source;
  const comments = tokens.flatMap((token) => token.comments.map((comment) => comment.value));
  const unread = [zone, junk].flatMap((fault) => (fault ? text.slice(fault.start, fault.end) : []));
  return [formatDateTime(value), ...[...comments, ...unread].map(writeComment)].join(' ');
}

export const repairDate = ({ field, dialect }: FieldToRepair): string | undefined =>
  repairDateText(field.value.startsWith('=?') ? field.text : field.value, dialect);
