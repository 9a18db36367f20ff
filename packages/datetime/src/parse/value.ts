// A date where only its value is wanted, so that a fast path can take more than what is strict.
import type { Dialect } from '@imf/lexer';
import { CTEXT, valueOnlyReport } from '@imf/lexer/internal';
import { createDateTime, isRealDay, isRealTime, MONTHS, WEEKDAYS, westOfUtc } from '../calendar.js';
import type { DateTime } from '../date-time.js';
import { offsetOfStandardZone } from '../zones.js';
import { readDateTime } from './date-time.js';
import { readDateTimeFast } from './fast-path.js';

const MONTH_NAMES = /* @__PURE__ */ MONTHS.map((name) => name.slice(0, 3));
const WEEKDAY_NAMES = /* @__PURE__ */ WEEKDAYS.map((name) => name.slice(0, 3));

const GAP = '[ \\t]{1,40}';
const LOOSE_FORM = /* @__PURE__ */ new RegExp(
  [
    `^(?:(?:${WEEKDAY_NAMES.join('|')}),${GAP})?`,
    `(\\d\\d?)${GAP}([A-Z][a-z]{2})${GAP}(\\d{4})${GAP}`,
    '(\\d\\d?):(\\d\\d)(?::(\\d\\d))?',
    `(?:${GAP}(?:([+-])([01]\\d)([0-5]\\d)|([A-Z]{2,3})))?`,
    `(?:${GAP}\\([ \\t${CTEXT}]*\\))?$`,
  ].join(''),
);

/** `Mon, 4 Mar  2024 9:05 GMT`: the usual order, with any spaces, weekday and standard zone. It must equal the general parser. */
export function readLooseDateFast(text: string): DateTime | undefined {
  const match = LOOSE_FORM.exec(text);
  if (!match) return undefined;
  const [, day, monthName, year, hour, minute, second = '0', sign, zoneHours, zoneMinutes, zoneName] = match;
  const date = { year: Number(year), month: MONTH_NAMES.indexOf(monthName) + 1, day: Number(day) };
  const time = { hour: Number(hour), minute: Number(minute), second: Number(second) };
  if (!isRealDay(date) || !isRealTime(time)) return undefined;
  if (zoneName) {
    const offset = offsetOfStandardZone(zoneName.toLowerCase(), 'rfc5322');
    return offset === undefined ? undefined : createDateTime(date, time, offset);
  }
  const offset = sign ? Number(zoneHours) * 60 + Number(zoneMinutes) : undefined;
  return createDateTime(date, time, offset !== undefined && sign === '-' ? westOfUtc(offset) : offset);
}

/** The `value` that `parseDateTime` gives. */
export function readDateValue(text: string, dialect: Dialect): DateTime | undefined {
  const common = dialect === 'rfc5322' && (readDateTimeFast(text) ?? readLooseDateFast(text));
  return common || readDateTime(valueOnlyReport(dialect), text);
}
