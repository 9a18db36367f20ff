import { type Report, unclosedComment, unexpectedText } from '@imf/lexer/internal';
import { createDateTime, isRealDay, isRealTime, weekdayOf } from '../calendar.js';
import type { DateTime } from '../date-time.js';
import * as rules from '../rules.js';
import { Cursor } from './cursor.js';
import { readDate, readWeekday, readYear, takeWeekday } from './date.js';
import { requiredGap } from './gaps.js';
import { readTime, type Time } from './time.js';
import { readZone } from './zone.js';

const LAST_YEAR = 275_759;

/** date-time = [day-of-week ","] date time [CFWS], or whatever else a person would read as one. */
export function readDateTime(report: Report, text: string): DateTime | undefined {
  const cursor = new Cursor(report, text);
  const first = cursor.peek();
  const giveUp = (): undefined => void report.add(rules.unreadable, first.start, text.length);
  let weekday = readWeekday(cursor);
  const dateStart = cursor.peek();
  const date = readDate(cursor);
  if (!date) return giveUp();
  const dateEnd = cursor.peek(-1);

  // Between date and time real mail has a weekday, a comma, "at" or the T of ISO 8601.
  weekday = Math.max(weekday, takeWeekday(cursor));
  const joiner = cursor.take(',') ?? cursor.take('-');
  const iso = cursor.take('t');
  cursor.take('at');
  const regular = date.regular && !joiner && cursor.peek(-1).end === dateEnd.end;

  const timeStart = cursor.peek();
  let time: Time | undefined = [0, 0, 0];
  let timeEnd = timeStart;
  let offset: number | undefined;
  if (timeStart.isNumber) {
    time = readTime(cursor);
    timeEnd = cursor.peek(-1);
    if (regular) requiredGap(cursor, timeStart);
    if (regular && timeStart.afterComment && !timeStart.afterSpace) cursor.flagGap(rules.commentAsSpace, timeStart);
    if (!date.year && cursor.peek().isNumber) date.year = cursor.next();
    // In ISO 8601, Z is UTC and no military letter.
    offset = !regular && (iso || date.year === dateStart) && cursor.take('z') ? 0 : readZone(cursor);
    if (!date.year && cursor.peek().isNumber) date.year = cursor.next();
  } else cursor.flag(rules.missingTime, dateStart, dateEnd);
  if (!date.year || !time) return giveUp();
  if (!regular) cursor.flag(rules.layout, dateStart, timeEnd);
  const rest = cursor.peek();
  if (rest.text) report.add(rest.text === '(' ? unclosedComment : unexpectedText, rest.start, text.length);

  const year = readYear(cursor, date.year);
  const day = Number(date.day.text);
  // The calendar repeats every 400 years, so the last digits decide for a year of any length.
  const likeYear = year > 9999 ? Number(date.year.text.slice(-4)) : year;
  if (year < 1900) cursor.flag(rules.earlyYear, date.year);
  if (!isRealDay(likeYear, date.month, day)) cursor.flag(rules.impossibleDate, dateStart, dateEnd);
  else {
    if (weekday >= 0 && weekday !== weekdayOf(likeYear, date.month, day) && year >= 1900)
      cursor.flag(rules.wrongWeekday, first, dateEnd);
    const [hour, minute, second] = time;
    if (!isRealTime(hour, minute, second)) cursor.flag(rules.impossibleTime, timeStart, timeEnd);
    else if (year > LAST_YEAR) cursor.flag(rules.distantYear, date.year);
    else return createDateTime(year, date.month, day, hour, minute, second, offset);
  }
  return undefined;
}
