// A shortcut for the form that most mail has. Anything else is left to the general parser, which it must equal.
import { SPACE } from '@imf/lexer/internal';
import { createDateTime, isRealDay, isRealTime, MONTHS, WEEKDAYS, weekdayOf } from '../calendar.js';
import type { DateTime } from '../date-time.js';

const COMMA = 44;
const PLUS = 43;
const MINUS = 45;
const COLON = 58;
const TRAILING_COMMENT = /^ \([ -'*-[\]-~]*\)$/;

/** Three characters as a number. Only ASCII can give that of a name. */
function nameKey(text: string, index: number): number {
  const first = text.charCodeAt(index);
  const second = text.charCodeAt(index + 1);
  const third = text.charCodeAt(index + 2);
  return (first | second | third) > 127 ? 0 : (first << 14) | (second << 7) | third;
}

const MONTH_KEYS = /* @__PURE__ */ MONTHS.map((name) => nameKey(name, 0));
const WEEKDAY_KEYS = /* @__PURE__ */ WEEKDAYS.map((name) => nameKey(name, 0));

/** Two digits as a number, or one so large that no part of a date can be it. */
export function twoDigits(text: string, index: number): number {
  const tens = text.charCodeAt(index) ^ 48;
  const ones = text.charCodeAt(index + 1) ^ 48;
  return tens < 10 && ones < 10 ? tens * 10 + ones : 10_000;
}

/** `Fri, 21 Nov 1997 09:55:06 -0600 (CST)`, with or without weekday and comment: strict, and with no diagnostic. */
export function readCommonDateTime(text: string): DateTime | undefined {
  if (text.length < 25) return undefined;
  const hasWeekday = text.charCodeAt(3) === COMMA;
  let index = hasWeekday ? 4 : 0;
  while (index < 6 && text.charCodeAt(index) === SPACE) index++;
  const day = text.charCodeAt(index + 1) === SPACE ? text.charCodeAt(index) ^ 48 : twoDigits(text, index);
  // From here on the index is that of the space after the day.
  index += text.charCodeAt(index + 1) === SPACE && day < 10 ? 1 : 2;
  if (text.length !== index + 24 && !TRAILING_COMMENT.test(text.slice(index + 24))) return undefined;
  const sign = text.charCodeAt(index + 19);
  // Each difference is 0 where the right separator stands.
  const spaces =
    (text.charCodeAt(index) ^ SPACE) |
    (text.charCodeAt(index + 4) ^ SPACE) |
    (text.charCodeAt(index + 9) ^ SPACE) |
    (text.charCodeAt(index + 18) ^ SPACE);
  const colons = (text.charCodeAt(index + 12) ^ COLON) | (text.charCodeAt(index + 15) ^ COLON);
  if (spaces || colons || (sign !== PLUS && sign !== MINUS)) return undefined;
  const month = MONTH_KEYS.indexOf(nameKey(text, index + 1)) + 1;
  const year = twoDigits(text, index + 5) * 100 + twoDigits(text, index + 7);
  const hour = twoDigits(text, index + 10);
  const minute = twoDigits(text, index + 13);
  const second = twoDigits(text, index + 16);
  const minutes = twoDigits(text, index + 22);
  const size = twoDigits(text, index + 20) * 60 + minutes;
  if (year < 1900 || year > 9999 || minutes > 59 || size > 9999) return undefined;
  if (!isRealDay(year, month, day) || !isRealTime(hour, minute, second)) return undefined;
  if (hasWeekday && nameKey(text, 0) !== WEEKDAY_KEYS[weekdayOf(year, month, day)]) return undefined;
  return createDateTime(year, month, day, hour, minute, second, sign === MINUS ? -size || undefined : size);
}
