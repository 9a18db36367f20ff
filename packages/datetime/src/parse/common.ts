// A shortcut for the form that most mail has. Anything else is left to the general parser, which it must equal.
import { createDateTime, isRealDay, isRealTime, MONTHS, WEEKDAYS, weekdayOf } from '../calendar.js';
import type { DateTime } from '../date-time.js';

// Anchored and without nested repeats, so it runs in linear time.
const COMMON =
  /^ ?(?:[A-Z][a-z][a-z], {1,2})?\d\d? [A-Z][a-z][a-z] \d{4} \d\d:\d\d:\d\d [+-]\d\d[0-5]\d(?: \([ !-'*-[\]-~]*\))?$/;

const nameKey = (text: string, index: number): number =>
  (text.charCodeAt(index) << 16) | (text.charCodeAt(index + 1) << 8) | text.charCodeAt(index + 2);

const MONTH_KEYS = /* @__PURE__ */ MONTHS.map((name) => nameKey(name, 0));
const WEEKDAY_KEYS = /* @__PURE__ */ WEEKDAYS.map((name) => nameKey(name, 0));

const twoDigits = (text: string, index: number): number =>
  text.charCodeAt(index) * 10 + text.charCodeAt(index + 1) - 48 * 11;

/** `Fri, 21 Nov 1997 09:55:06 -0600 (CST)`, with or without weekday and comment: strict, and with no diagnostic. */
export function readCommonDateTime(text: string): DateTime | undefined {
  if (!COMMON.test(text)) return undefined;
  const first = text.charCodeAt(0) === 32 ? 1 : 0;
  const hasWeekday = text.charCodeAt(first) > 57;
  let index = hasWeekday ? first + 5 : first;
  if (text.charCodeAt(index) === 32) index++;
  const day = text.charCodeAt(index + 1) === 32 ? text.charCodeAt(index) - 48 : twoDigits(text, index++);
  const month = MONTH_KEYS.indexOf(nameKey(text, index + 2)) + 1;
  const year = twoDigits(text, index + 6) * 100 + twoDigits(text, index + 8);
  const hour = twoDigits(text, index + 11);
  const minute = twoDigits(text, index + 14);
  const second = twoDigits(text, index + 17);
  if (year < 1900 || !isRealDay(year, month, day) || !isRealTime(hour, minute, second)) return undefined;
  if (hasWeekday && nameKey(text, first) !== WEEKDAY_KEYS[weekdayOf(year, month, day)]) return undefined;
  const size = twoDigits(text, index + 21) * 60 + twoDigits(text, index + 23);
  return createDateTime(year, month, day, hour, minute, second, text[index + 20] === '-' ? -size || undefined : size);
}
