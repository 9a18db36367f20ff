// A date as a mail program writes it for its user. It is put in the form of RFC 5322, whose parser then checks it.
import { type DateTime, parseDateTime } from '@imf/datetime';
import { anyOf } from '../any-of.js';
import { readDay } from './day.js';
import { ENGLISH_MONTHS } from './months.js';

const MAX_LENGTH = 200;

/** `10:00` or `10:00:30`, but not the offset `+01:00` */
const TIME_WITH_COLONS = /(?<![\d+-])(\d\d?):(\d\d)(?::(\d\d))?/;
/** `10.00` or `10.00.30` */
const TIME_WITH_DOTS = /(?<=\s)(\d\d?)\.(\d\d)(?:\.(\d\d))?(?![\d.])/;
const NO_NUMBER_BUT_ZONE_FOLLOWS = /(?=\D*$|\s*(?:GMT|UTC|[+-]))/;
/** With dots, it must be the last number, or it would be taken from the day. */
const TIME = new RegExp(`${TIME_WITH_COLONS.source}|${TIME_WITH_DOTS.source}${NO_NUMBER_BUT_ZONE_FOLLOWS.source}`);

const AFTERNOON = new RegExp(
  anyOf([
    /(?<!\p{L})p\.? ?m(?!\p{L})/u,
    '午後', // Japanese
    '下午', // Chinese
    '晚上', // Chinese, evening
    '中午', // Chinese, noon
    '오후', // Korean
    'μ.μ', // Greek
    'ÖS ', // Turkish
  ]),
  'iu',
);

const MORNING = new RegExp(
  anyOf([
    /^\s*a\.? ?m(?!\p{L})/u,
    '午前', // Japanese
    '上午', // Chinese
    '早上', // Chinese, early morning
    '凌晨', // Chinese, before dawn
    '오전', // Korean
    'π.μ', // Greek
    'ÖÖ ', // Turkish
  ]),
  'iu',
);

/** `Am 4. März` is German for "On 4 March". */
const GERMAN_OPENER = /^\s*am\b/i;

/** `+3`, `-0500`, `+05:30` */
const OFFSET = /([+−-])(\d\d?):?(\d\d)?(?!\d)/;
const ZONE_NAME = /\b(?![AP]M\b)[A-Z]{3,4}\b/;
const UNKNOWN_ZONE = '-0000';

const YEAR_OR_NUMERIC_DAY = /\d{4}|\d[./-]\d/;

/** Thai programs count years from 543 BC, so 2567 is 2024. */
const BUDDHIST_ERA = 543;
const FIRST_BUDDHIST_YEAR = 2500;

const gregorianYear = (year: number): number => (year >= FIRST_BUDDHIST_YEAR ? year - BUDDHIST_ERA : year);

/** A time of day, and the text on each side of it. */
interface WrittenTime {
  before: string;
  hour: number;
  minute: string;
  second: string;
  after: string;
}

function findTime(text: string): WrittenTime | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [whole, hour, minute, second = '00'] = match.filter((group) => group !== undefined);
  const before = text.slice(0, match.index);
  const after = text.slice(match.index + whole.length);
  return { before, hour: Number(hour), minute, second, after };
}

/** From 0 to 23. */
function hourOfDay({ before, hour, after }: WrittenTime, text: string): number {
  if (AFTERNOON.test(text)) return (hour % 12) + 12;
  const isMorning = MORNING.test(after) || (MORNING.test(before) && !GERMAN_OPENER.test(before));
  return isMorning ? hour % 12 : hour;
}

/** The year may follow the time, as in `Mon Mar 4 10:00:00 +0100 2024`. */
function textOfDay({ before, after }: WrittenTime): string {
  if (YEAR_OR_NUMERIC_DAY.test(before)) return before;
  const withoutOffset = after.replace(/[+-]\d+/, '');
  return before + withoutOffset;
}

/** `GMT+3` as `+0300`. A name is left for the parser to know or not. */
function readZone(text: string): string {
  const [, sign, hours, minutes = '00'] = OFFSET.exec(text) ?? [];
  if (sign) return `${sign === '+' ? '+' : '-'}${hours.padStart(2, '0')}${minutes}`;
  const [name = UNKNOWN_ZONE] = ZONE_NAME.exec(text) ?? [];
  return name === 'UTC' ? 'GMT' : name;
}

/** It is `undefined` if the text has two readings, as `03/04/2024` has. `languages` are those of the labels around it. */
export function readWrittenDate(written: string, languages: string[]): DateTime | undefined {
  const text = written.slice(0, MAX_LENGTH).replace(/\s+/g, ' ');
  const time = findTime(text);
  if (!time) return undefined;
  const date = readDay(textOfDay(time), languages);
  const month = date && ENGLISH_MONTHS[date.month - 1];
  if (!month) return undefined;
  const hour = String(hourOfDay(time, text)).padStart(2, '0');
  const clock = `${hour}:${time.minute}:${time.second}`;
  return parseDateTime(`${date.day} ${month} ${gregorianYear(date.year)} ${clock} ${readZone(time.after)}`).value;
}
