// The dates and times of RFC 724 and RFC 733. Every dialect reads them, and its rules say whether they are faults.
import * as rules from '../rules.js';
import type { Cursor } from './cursor.js';
import type { DatePieces } from './date.js';
import type { Piece } from './pieces.js';

/** RFC 724's `8/26/76`: month, day and a year of two digits. */
export function readSlashDate(cursor: Cursor): DatePieces | undefined {
  const [month, slash, day, secondSlash, year] = [0, 1, 2, 3, 4].map((ahead) => cursor.peek(ahead));
  const hasSlashes = slash.text === '/' && secondSlash.text === '/';
  const numbersFit = Number(month.text) <= 12 && month.text.length <= 2 && day.text.length <= 2;
  if (!hasSlashes || !numbersFit || !year.isNumber || year.text.length !== 2) return undefined;
  for (let count = 0; count < 5; count++) cursor.next();
  cursor.flag(rules.slashes, month, year);
  return { day, month: Number(month.text), year, hasGrammarLayout: true };
}

/** RFC 733's `20-Aug-77`. Says whether every mark between `first` and `last` is such a hyphen. */
export function checkDateHyphens(cursor: Cursor, marks: Piece[], first: Piece, last: Piece): boolean {
  if (marks.some(({ text }) => text === '-')) cursor.flag(rules.hyphens, first, last);
  return marks.every(({ text }) => text === '-');
}

/** `1429` or `14:2901`: RFC 733's hour = 2DIGIT [":"] 2DIGIT [[":"] 2DIGIT] */
export function checkTimeWithoutColons(cursor: Cursor, groups: Piece[], last: Piece): void {
  if (groups.some(({ text }) => text.length > 2)) cursor.flag(rules.compactTime, groups[0], last);
}

/** RFC 724 has four digits and nothing else. */
export function checkFourDigitTime(cursor: Cursor, groups: Piece[], last: Piece): void {
  if (groups.length > 1 || groups[0].text.length > 4) cursor.flag(rules.longTime, groups[0], last);
}
