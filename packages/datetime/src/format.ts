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
  const date = [local.getUTCFullYear(), local.getUTCMonth() + 1, local.getUTCDate()] as const;
  return createDateTime(...date, local.getUTCHours(), local.getUTCMinutes(), local.getUTCSeconds(), offset);
}

/**
 * Writes a strict date, such as `Fri, 21 Nov 1997 09:55:06 -0600`. The machine's zone is never used.
 * @throws FormatError for a date that does not exist or is before 1900.
 */
export function formatDateTime(date: DateTime | Date, options: FormatDateTimeOptions = {}): string {
  const { timeZone, offsetMinutes } = options;
  const isDate = 'getTime' in Object(date);
  let value = date as DateTime;
  if (isDate || timeZone !== undefined || offsetMinutes !== undefined) {
    const epochMs = isDate ? (date as Date).getTime() : value.epochMs;
    if (!Number.isFinite(epochMs)) refuse('is not a valid date');
    value = atOffset(epochMs, timeZone === undefined ? (offsetMinutes ?? 0) : offsetIn(timeZone, epochMs));
  }
  const { year, month, day, hour, minute, second } = Object(value) as DateTime;
  const whole = [year, month, day, hour, minute, second].every((part) => Number.isSafeInteger(part) && part >= 0);
  if (!whole || !isRealDay(year, month, day) || !isRealTime(hour, minute, second)) refuse('is not a valid date');
  if (year < 1900) refuse('is before 1900, which RFC 5322 §3.3 does not allow');
  if (!Number.isInteger(value.offsetMinutes) || Math.abs(value.offsetMinutes) >= 6000) {
    refuse('needs an offset of whole minutes, below 100 hours');
  }
  const weekday = WEEKDAYS[weekdayOf(year, month, day)].slice(0, 3);
  const time = `${pad(hour)}:${pad(minute)}:${pad(second)}`;
  return `${weekday}, ${day} ${MONTHS[month - 1].slice(0, 3)} ${year} ${time} ${formatOffset(value, '')}`;
}
