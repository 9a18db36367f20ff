import { FormatError } from '@imf/lexer';
import { createDateTime, isRealDay, isRealTime, MONTHS, WEEKDAYS, weekdayOf } from './calendar.js';
import { type DateTime, formatOffset, pad } from './date-time.js';

export interface FormatDateTimeOptions {
  /** Writes the instant at this offset east of UTC. @default a DateTime's own, and 0 for a Date */
  offsetMinutes?: number;
  /** Writes the instant in this IANA zone, such as `Europe/Paris`. */
  timeZone?: string;
}

function refuse(problem: string): never {
  throw new FormatError('invalid-date', 'date', problem);
}

function offsetIn(timeZone: string, epochMs: number): number {
  let text: string;
  try {
    text = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }).format(epochMs);
  } catch {
    refuse(`${JSON.stringify(timeZone)} is not an IANA time zone`);
  }
  const [, sign = '+', hours = 0, minutes = 0] = /GMT([+\u2212-])(\d+):(\d+)/.exec(text) ?? [];
  return (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes));
}

function atOffset(epochMs: number, offset: number): DateTime {
  const local = new Date(epochMs + offset * 60_000);
  const day = { year: local.getUTCFullYear(), month: local.getUTCMonth() + 1, day: local.getUTCDate() };
  const time = { hour: local.getUTCHours(), minute: local.getUTCMinutes(), second: local.getUTCSeconds() };
  return createDateTime(day, time, offset);
}

/** The date as a clock shows it in the zone that the options ask for. */
function inWantedZone(date: DateTime | Date, { timeZone, offsetMinutes }: FormatDateTimeOptions): DateTime {
  // A caller in JavaScript may pass anything.
  const given: DateTime | Date = Object(date);
  if (!('getTime' in given) && timeZone === undefined && offsetMinutes === undefined) return given;
  const epochMs = 'getTime' in given ? given.getTime() : given.epochMs;
  if (!Number.isFinite(epochMs)) refuse('is not a valid date');
  return atOffset(epochMs, timeZone === undefined ? (offsetMinutes ?? 0) : offsetIn(timeZone, epochMs));
}

/**
 * Writes a strict date, such as `Fri, 21 Nov 1997 09:55:06 -0600`. The machine's zone is never used.
 * @throws FormatError for a date that does not exist or is before 1900.
 * @example formatDateTime(new Date(0)); // 'Thu, 1 Jan 1970 00:00:00 +0000'
 */
export function formatDateTime(date: DateTime | Date, options: FormatDateTimeOptions = {}): string {
  const value = inWantedZone(date, options);
  const { year, month, day, hour, minute, second } = value;
  const areWhole = [year, month, day, hour, minute, second].every((part) => Number.isSafeInteger(part) && part >= 0);
  if (!areWhole || !isRealDay(value) || !isRealTime(value)) refuse('is not a valid date');
  if (year < 1900) refuse('is before 1900, which RFC 5322 §3.3 does not allow');
  if (!Number.isInteger(value.offsetMinutes) || Math.abs(value.offsetMinutes) >= 100 * 60) {
    refuse('needs an offset of whole minutes, below 100 hours');
  }
  const weekday = WEEKDAYS[weekdayOf(value)].slice(0, 3);
  const time = `${pad(hour)}:${pad(minute)}:${pad(second)}`;
  return `${weekday}, ${day} ${MONTHS[month - 1].slice(0, 3)} ${year} ${time} ${formatOffset(value, '')}`;
}
