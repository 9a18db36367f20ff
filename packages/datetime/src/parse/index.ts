import type { LexerCode, Parsed, ParseOptions } from '@imf/lexer';
import { type CodeOf, dialectOf, NONE, Report } from '@imf/lexer/internal';
import type { DateTime } from '../date-time.js';
import type * as rules from '../rules.js';
import { readDateTime } from './date-time.js';
import { readDateTimeFast } from './fast-path.js';
import { readOddZoneFast } from './fast-zone.js';

export type DateTimeCode = LexerCode | CodeOf<typeof rules>;

/**
 * Parses the value of a Date header. The result's `value` is `undefined` for an unreadable or impossible date.
 * @example parseDateTime('Mon, 4 Mar 2024 10:00:00 +0100').value?.offsetMinutes; // 60
 */
export function parseDateTime(text: string, options?: ParseOptions): Parsed<DateTime | undefined, DateTimeCode> {
  const strict = dialectOf(options) === 'rfc5322' && readDateTimeFast(text);
  if (strict) return { value: strict, conformance: 'strict', diagnostics: NONE };
  const report = new Report(options);
  return report.result((report.dialect === 'rfc5322' && readOddZoneFast(report, text)) || readDateTime(report, text));
}
