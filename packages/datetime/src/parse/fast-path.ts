// The fast path for the form that most mail has. It must equal the general parser, which takes anything else.
import { CTEXT, SPACE } from '@imf/lexer/internal';
import { createDateTime, isRealDay, isRealTime, MONTHS, WEEKDAYS, weekdayOf, westOfUtc } from '../calendar.js';
import type { DateTime } from '../date-time.js';

const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const ZERO = 48;
const COLON = 58;
const TRAILING_COMMENT = /* @__PURE__ */ new RegExp(`^ \\([ ${CTEXT}]*\\)$`);

/** Where each part starts in ` Nov 1997 09:55:06 -0600`, which follows the day. */
const MONTH = 1;
const YEAR = 5;
const HOUR = 10;
const MINUTE = 13;
const SECOND = 16;
const ZONE = 19;
const END = 24;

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

function twoDigits(text: string, index: number): number {
  const tens = text.charCodeAt(index) ^ ZERO;
  const ones = text.charCodeAt(index + 1) ^ ZERO;
  return tens < 10 && ones < 10 ? tens * 10 + ones : NOT_DIGITS;
}

/** Each difference is 0 where the right separator stands. */
function hasSeparators(text: string, afterDay: number): boolean {
  const spaces =
    (text.charCodeAt(afterDay) ^ SPACE) |
    (text.charCodeAt(afterDay + YEAR - 1) ^ SPACE) |
    (text.charCodeAt(afterDay + HOUR - 1) ^ SPACE) |
    (text.charCodeAt(afterDay + ZONE - 1) ^ SPACE);
  const colons = (text.charCodeAt(afterDay + MINUTE - 1) ^ COLON) | (text.charCodeAt(afterDay + SECOND - 1) ^ COLON);
  return (spaces | colons) === 0;
}

/** `Fri, 21 Nov 1997 09:55:06 -0600 (CST)`, with or without weekday and comment: strict, and with no diagnostic. */
export function readDateTimeFast(text: string): DateTime | undefined {
  if (text.length <= END) return undefined;
  const hasWeekday = text.charCodeAt(3) === COMMA;
  let dayStart = hasWeekday ? 4 : 0;
  while (dayStart < 6 && text.charCodeAt(dayStart) === SPACE) dayStart++;
  const firstDigit = text.charCodeAt(dayStart) ^ ZERO;
  const hasOneDigit = firstDigit < 10 && text.charCodeAt(dayStart + 1) === SPACE;
  const afterDay = dayStart + (hasOneDigit ? 1 : 2);
  if (text.length !== afterDay + END && !TRAILING_COMMENT.test(text.slice(afterDay + END))) return undefined;
  const sign = text.charCodeAt(afterDay + ZONE);
  if (!hasSeparators(text, afterDay) || (sign !== PLUS && sign !== MINUS)) return undefined;

  const date = {
    year: twoDigits(text, afterDay + YEAR) * 100 + twoDigits(text, afterDay + YEAR + 2),
    month: MONTH_KEYS.indexOf(nameKey(text, afterDay + MONTH)) + 1,
    day: hasOneDigit ? firstDigit : twoDigits(text, dayStart),
  };
  const time = {
    hour: twoDigits(text, afterDay + HOUR),
    minute: twoDigits(text, afterDay + MINUTE),
    second: twoDigits(text, afterDay + SECOND),
  };
  const zoneHours = twoDigits(text, afterDay + ZONE + 1);
  const zoneMinutes = twoDigits(text, afterDay + ZONE + 3);
  if (date.year < 1900 || date.year > 9999 || zoneHours > 99 || zoneMinutes > 59) return undefined;
  if (!isRealDay(date) || !isRealTime(time)) return undefined;
  if (hasWeekday && nameKey(text, 0) !== WEEKDAY_KEYS[weekdayOf(date)]) return undefined;
  const offset = zoneHours * 60 + zoneMinutes;
  return createDateTime(date, time, sign === MINUS ? westOfUtc(offset) : offset);
}
