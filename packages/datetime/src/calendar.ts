// The Gregorian calendar by arithmetic, so that nothing depends on the machine's zone or locale.
import type { DateTime } from './date-time.js';

export const MONTHS =
  /* @__PURE__ */ 'January February March April May June July August September October November December'.split(' ');
export const WEEKDAYS = /* @__PURE__ */ 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

/** From the year -400 up to 1970. */
const LEAP_DAYS_BEFORE_EPOCH = 574;
/** 1 January 1970 was a Thursday. */
const WEEKDAY_OF_EPOCH = 4;

export type Day = Pick<DateTime, 'year' | 'month' | 'day'>;
export type Time = Pick<DateTime, 'hour' | 'minute' | 'second'>;

const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

export function isRealDay({ year, month, day }: Day): boolean {
  if (month < 1 || month > 12 || day < 1) return false;
  const leapDay = month === 2 && isLeap(year) ? 1 : 0;
  return day <= DAYS_BEFORE_MONTH[month] - DAYS_BEFORE_MONTH[month - 1] + leapDay;
}

/** §3.3: 00:00:00 through 23:59:60. */
export const isRealTime = ({ hour, minute, second }: Time): boolean => hour < 24 && minute < 60 && second <= 60;

function daysSinceEpoch({ year, month, day }: Day): number {
  // Counted from the year -400, so that integer division serves for the year 0 too.
  const februariesPast = year + (month > 2 ? 400 : 399);
  const centuries = (februariesPast / 100) | 0;
  const leapDays = (februariesPast >> 2) - centuries + (centuries >> 2) - LEAP_DAYS_BEFORE_EPOCH;
  return (year - 1970) * 365 + leapDays + DAYS_BEFORE_MONTH[month - 1] + day - 1;
}

/** 0 is Sunday. */
export const weekdayOf = (day: Day): number => ((daysSinceEpoch(day) % 7) + 7 + WEEKDAY_OF_EPOCH) % 7;

/** §3.3: `-0000` says that the zone is not known, which gives `undefined`. */
export const westOfUtc = (minutes: number): number | undefined => (minutes ? -minutes : undefined);

/** An `undefined` offset is an unknown zone. */
export function createDateTime(date: Day, { hour, minute, second }: Time, offset: number | undefined): DateTime {
  const { year, month, day } = date;
  const offsetMinutes = offset || 0;
  const minutes = (daysSinceEpoch(date) * 24 + hour) * 60 + minute - offsetMinutes;
  const epochMs = (minutes * 60 + second) * 1000;
  return { year, month, day, hour, minute, second, offsetMinutes, zoneKnown: offset !== undefined, epochMs };
}
