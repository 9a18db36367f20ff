export interface DateTime {
  year: number;
  /** 1 to 12. */
  month: number;
  day: number;
  hour: number;
  minute: number;
  /** 60 in a leap second. */
  second: number;
  /** East of UTC. */
  offsetMinutes: number;
  /** False for `-0000`, and for an unknown or missing zone. The offset is then 0. */
  zoneKnown: boolean;
  /** Milliseconds since 1970 in UTC. A leap second counts as the second after it. */
  epochMs: number;
}

const padTo = (width: number, number: number): string => String(number).padStart(width, '0');

const TWO_DIGITS = /* @__PURE__ */ Array.from({ length: 100 }, (_, number) => padTo(2, number));

/** At least two digits. */
export const pad = (number: number): string => TWO_DIGITS[number] ?? padTo(2, number);

/** The zone as `+hhmm`, with `separator` before the minutes. An unknown zone is `-0000`. */
export function formatOffset({ offsetMinutes, zoneKnown }: DateTime, separator: string): string {
  const size = Math.abs(offsetMinutes);
  const isUnknown = !zoneKnown && size === 0;
  const sign = offsetMinutes < 0 || isUnknown ? '-' : '+';
  return `${sign}${pad(Math.floor(size / 60))}${separator}${pad(size % 60)}`;
}

/**
 * RFC 3339 text that keeps the offset, such as `1997-11-21T09:55:06-06:00`. An unknown zone is `-00:00`.
 * @example message.date && toISOString(message.date); // '2024-03-04T10:00:00+01:00'
 */
export function toISOString(dateTime: DateTime): string {
  const { year, month, day, hour, minute, second } = dateTime;
  const isoYear = year > 9999 ? `+${padTo(6, year)}` : padTo(4, year);
  const date = `${isoYear}-${pad(month)}-${pad(day)}`;
  return `${date}T${pad(hour)}:${pad(minute)}:${pad(second)}${formatOffset(dateTime, ':')}`;
}

/**
 * The same moment as a `Date`. A missing date stays missing.
 * @example toDate(message.date)?.toISOString();
 */
export function toDate(dateTime: DateTime): Date;
export function toDate(dateTime: DateTime | undefined): Date | undefined;
/** Last, so that `dates.map(toDate)` returns dates. */
export function toDate(dateTime: DateTime): Date;
export function toDate(dateTime: DateTime | undefined): Date | undefined {
  return dateTime ? new Date(dateTime.epochMs) : undefined;
}
