import { type Report, unclosedComment, unexpectedText } from '@imf/lexer/internal';
import { createDateTime, isRealDay, isRealTime, type Time, weekdayOf } from '../calendar.js';
import type { DateTime } from '../date-time.js';
import * as rules from '../rules.js';
import { Cursor } from './cursor.js';
import { type DatePieces, readDayMonthYear, readYear } from './date.js';
import { requiredGap } from './gaps.js';
import { readDayOfWeek, takeDayName } from './names.js';
import { findOtherLayout } from './other-layouts.js';
import type { Piece } from './pieces.js';
import { readTimeOfDay } from './time.js';
import { readZone } from './zone.js';

/** The last whole year that a JavaScript Date can hold. */
const LAST_YEAR = 275_759;

const WORDS_FOR_AT = ['at', 'à', 'às', 'um', 'om', 'alle', 'kl', 'в'];

const MIDNIGHT: Time = { hour: 0, minute: 0, second: 0 };

/** A part of a date-time, with its first and last piece. */
type Placed<Part> = Part & { first: Piece; last: Piece };

/** All that comes before the time. */
interface DatePart extends Placed<DatePieces> {
  /** Where the day-of-week starts, or the date if it has none. */
  start: Piece;
  weekday: number | undefined;
  /** Whether it starts with the year, or a `T` follows it. */
  isIso: boolean;
}

type TimePart = Placed<{ time: Time | undefined; offset: number | undefined }>;

/** date-time = [day-of-week ","] date time [CFWS], or whatever else a person would read as one. */
export function readDateTime(report: Report, text: string): DateTime | undefined {
  const cursor = new Cursor(report, text);
  const { start } = cursor.peek();
  const date = readDate(cursor);
  const time = date && (cursor.peek().isNumber ? readTime(cursor, date) : recoverMissingTime(cursor, date));
  if (!date?.year || !time?.time) {
    report.add(rules.unreadable, start, text.length);
    return undefined;
  }
  if (!date.hasGrammarLayout) cursor.flag(rules.layout, date.first, time.last);
  recoverTrailingText(cursor);

  const year = readYear(cursor, date.year);
  if (!checkDay(cursor, date, date.year, year)) return undefined;
  if (!isRealTime(time.time)) cursor.flag(rules.impossibleTime, time.first, time.last);
  else if (year > LAST_YEAR) cursor.flag(rules.distantYear, date.year);
  else return createDateTime({ year, month: date.month, day: Number(date.day.text) }, time.time, time.offset);
  return undefined;
}

/** [day-of-week ","] date */
function readDate(cursor: Cursor): DatePart | undefined {
  const start = cursor.peek();
  const weekday = readDayOfWeek(cursor);
  const first = cursor.peek();
  const pieces = (findOtherLayout(cursor) ?? readDayMonthYear)(cursor);
  if (!pieces) return undefined;
  const { day, month, year, hasGrammarLayout } = pieces;
  const date = {
    day,
    month,
    year,
    hasGrammarLayout,
    start,
    first,
    last: cursor.previous,
    weekday,
    isIso: year === first,
  };
  recoverWordsBeforeTime(cursor, date);
  return date;
}

/** `2002/09/14 Sat 02:29`, `4 Mar 2024, 10:00`, `4 Mar 2024 at 10:00`, `2024-03-04T10:00` */
function recoverWordsBeforeTime(cursor: Cursor, date: DatePart): void {
  const weekday = takeDayName(cursor);
  if (weekday !== undefined) date.weekday = Math.max(weekday, date.weekday ?? 0);
  cursor.takeOneOf([',', '-']);
  if (cursor.take('t')) date.isIso = true;
  if (cursor.peek(1).isNumber) cursor.takeOneOf(WORDS_FOR_AT);
  if (cursor.previous.end !== date.last.end) date.hasGrammarLayout = false;
}

/** time = time-of-day zone */
function readTime(cursor: Cursor, date: DatePart): TimePart {
  const first = cursor.peek();
  const time = readTimeOfDay(cursor);
  const last = cursor.previous;
  if (date.hasGrammarLayout) {
    requiredGap(cursor, first);
    if (first.afterComment && !first.afterSpace) cursor.flagGap(rules.commentAsSpace, first);
  }
  recoverYearAfterTime(cursor, date);
  // In ISO 8601, Z is UTC and no military letter.
  const offset = date.isIso && cursor.take('z') ? 0 : readZone(cursor);
  recoverYearAfterTime(cursor, date);
  return { time, offset, first, last };
}

/** asctime's `Jul 26 10:00:00 2003`, which may have a zone on either side of the year. */
function recoverYearAfterTime(cursor: Cursor, date: DatePart): void {
  date.year ??= cursor.takeNumber();
}

/** `4 Mar 2024`: midnight, in an unknown zone. */
function recoverMissingTime(cursor: Cursor, date: DatePart): TimePart {
  cursor.flag(rules.missingTime, date.first, date.last);
  return { time: MIDNIGHT, offset: undefined, first: cursor.peek(), last: cursor.peek() };
}

/** `… -0600 CST`: whatever follows the zone is left out. */
function recoverTrailingText(cursor: Cursor): void {
  const { text, start } = cursor.peek();
  if (text) cursor.report.add(text === '(' ? unclosedComment : unexpectedText, start, cursor.source.length);
}

/** The rules in the prose of §3.3. Says whether there is such a day. */
function checkDay(cursor: Cursor, date: DatePart, yearDigits: Piece, year: number): boolean {
  // The calendar repeats every 400 years, so the last digits decide for a year of any length.
  const likeYear = year > 9999 ? Number(yearDigits.text.slice(-4)) : year;
  const day = { year: likeYear, month: date.month, day: Number(date.day.text) };
  if (year < 1900) cursor.flag(rules.earlyYear, yearDigits);
  if (!isRealDay(day)) {
    cursor.flag(rules.impossibleDate, date.first, date.last);
    return false;
  }
  const isWrongWeekday = date.weekday !== undefined && year >= 1900 && date.weekday !== weekdayOf(day);
  if (isWrongWeekday) cursor.flag(rules.wrongWeekday, date.start, date.last);
  return true;
}
