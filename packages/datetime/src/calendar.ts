// The Gregorian calendar by arithmetic, so that nothing depends on the machine's zone or locale.
import type { DateTime } from './date-time.js';

export const MONTHS =
  /* @__PURE__ */ 'January February March April May June July August September October November December'.split(' ');
export const WEEKDAYS = /* @__PURE__ */ 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

export function isRealDay(year: number, month: number, day: number): boolean {
  if (month < 1 || month > 12 || day < 1) return false;
  return day <= DAYS_BEFORE[month] - DAYS_BEFORE[month - 1] + (month === 2 && isLeap(year) ? 1 : 0);
}

/** §3.3: 00:00:00 through 23:59:60. */
export const isRealTime = (hour: number, minute: number, second: number): boolean =>
  hour < 24 && minute < 60 && second <= 60;

function daysSinceEpoch(year: number, month: number, day: number): number {
  // Counted from the year -400, so that integer division serves for the year 0 too.
  const last = year + (month > 2 ? 400 : 399);
  const centuries = (last / 100) | 0;
  const leapDays = (last >> 2) - centuries + (centuries >> 2) - 574;
  return (year - 1970) * 365 + leapDays + DAYS_BEFORE[month - 1] + day - 1;
}

/** 0 is Sunday. */
export const weekdayOf = (year: number, month: number, day: number): number =>
  ((daysSinceEpoch(year, month, day) % 7) + 11) % 7;

/** An `undefined` offset is an unknown zone. */
export function createDateTime(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  offset: number | undefined,
): DateTime {
  const offsetMinutes = offset || 0;
  const minutes = (daysSinceEpoch(year, month, day) * 24 + hour) * 60 + minute - offsetMinutes;
  const epochMs = (minutes * 60 + second) * 1000;
  return { year, month, day, hour, minute, second, offsetMinutes, zoneKnown: offset !== undefined, epochMs };
}
