// The fast path for the form that most mail has. It must equal the general parser, which takes anything else.
import { CTEXT } from '@imf/lexer/internal';
import { createDateTime, isRealDay, isRealTime, MONTHS, WEEKDAYS, weekdayOf, westOfUtc } from '../calendar.js';
import type { DateTime } from '../date-time.js';

// These are enums since the bundler writes their members out as numbers, and leaves constants as variables.
enum Code {
  Space = 32,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Zero = 48,
  Colon = 58,
}

/** Where each part starts in ` Nov 1997 09:55:06 -0600`, which follows the day. */
enum Place {
  Month = 1,
  Year = 5,
  Hour = 10,
  Minute = 13,
  Second = 16,
  Zone = 19,
  End = 24,
}

const TRAILING_COMMENT = /* @__PURE__ */ new RegExp(`^ \\([ ${CTEXT}]*\\)$`);

/** So large that no part of a date can be it. */
const NOT_DIGITS = 10_000;

/** Three characters as a number. Only ASCII can give that of a name. */
function nameKey(text: string, index: number): number {
  const first = text.charCodeAt(index);
  const second = text.charCodeAt(index + 1);
  const third = text.charCodeAt(index + 2);
  return (first | second | third) > 127 ? 0 : (first << 14) | (second << 7) | third;
}

const MONTH_KEYS = /* @__PURE__ */ MONTHS.map((name) => nameKey(name, 0));
const WEEKDAY_KEYS = /* @__PURE__ */ WEEKDAYS.map((name) => nameKey(name, 0));

/** From 1, or 0 for no month. The engine inlines this loop, and not `indexOf`. */
function monthAt(text: string, index: number): number {
  const key = nameKey(text, index);
  let month = 12;
  while (month > 0 && MONTH_KEYS[month - 1] !== key) month--;
  return month;
}

function twoDigits(text: string, index: number): number {
  const tens = text.charCodeAt(index) ^ Code.Zero;
  const ones = text.charCodeAt(index + 1) ^ Code.Zero;
  return tens < 10 && ones < 10 ? tens * 10 + ones : NOT_DIGITS;
}

/** Each difference is 0 where the right separator stands. */
function hasSeparators(text: string, afterDay: number): boolean {
  const spaces =
    (text.charCodeAt(afterDay) ^ Code.Space) |
    (text.charCodeAt(afterDay + Place.Year - 1) ^ Code.Space) |
    (text.charCodeAt(afterDay + Place.Hour - 1) ^ Code.Space) |
    (text.charCodeAt(afterDay + Place.Zone - 1) ^ Code.Space);
  const colons =
    (text.charCodeAt(afterDay + Place.Minute - 1) ^ Code.Colon) |
    (text.charCodeAt(afterDay + Place.Second - 1) ^ Code.Colon);
  return (spaces | colons) === 0;
}

/** `Fri, 21 Nov 1997 09:55:06 -0600 (CST)`, with or without weekday and comment: strict, and with no diagnostic. */
export function readDateTimeFast(text: string): DateTime | undefined {
  if (text.length <= Place.End) return undefined;
  const hasWeekday = text.charCodeAt(3) === Code.Comma;
  let dayStart = hasWeekday ? 4 : 0;
  while (dayStart < 6 && text.charCodeAt(dayStart) === Code.Space) dayStart++;
  const firstDigit = text.charCodeAt(dayStart) ^ Code.Zero;
  const hasOneDigit = firstDigit < 10 && text.charCodeAt(dayStart + 1) === Code.Space;
  const afterDay = dayStart + (hasOneDigit ? 1 : 2);
  if (text.length !== afterDay + Place.End && !TRAILING_COMMENT.test(text.slice(afterDay + Place.End)))
    return undefined;
  const sign = text.charCodeAt(afterDay + Place.Zone);
  if (!hasSeparators(text, afterDay) || (sign !== Code.Plus && sign !== Code.Minus)) return undefined;

  const date = {
    year: twoDigits(text, afterDay + Place.Year) * 100 + twoDigits(text, afterDay + Place.Year + 2),
    month: monthAt(text, afterDay + Place.Month),
    day: hasOneDigit ? firstDigit : twoDigits(text, dayStart),
  };
  const time = {
    hour: twoDigits(text, afterDay + Place.Hour),
    minute: twoDigits(text, afterDay + Place.Minute),
    second: twoDigits(text, afterDay + Place.Second),
  };
  const zoneHours = twoDigits(text, afterDay + Place.Zone + 1);
  const zoneMinutes = twoDigits(text, afterDay + Place.Zone + 3);
  if (date.year < 1900 || date.year > 9999 || zoneHours > 99 || zoneMinutes > 59) return undefined;
  if (!isRealDay(date) || !isRealTime(time)) return undefined;
  if (hasWeekday && nameKey(text, 0) !== WEEKDAY_KEYS[weekdayOf(date)]) return undefined;
  const offset = zoneHours * 60 + zoneMinutes;
  return createDateTime(date, time, sign === Code.Minus ? westOfUtc(offset) : offset);
}
