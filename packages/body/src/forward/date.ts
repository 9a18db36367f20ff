// A date as a mail program writes it for its user. The names of the months come from the runtime's Intl.
import { type DateTime, parseDateTime } from '@imf/datetime';
import { LANGUAGES } from '../reply/labels.js';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

const monthsByLanguage = new Map<string, Map<string, number>>();

const keyOf = (word: string): string => word.toLowerCase().replace(/\.$/, '');

/** Long and short, in the form that they have beside a day. */
function monthsIn(language: string): Map<string, number> {
  const known = monthsByLanguage.get(language);
  if (known) return known;
  const months = new Map<string, number>();
  for (const month of ['long', 'short'] as const) {
    const format = new Intl.DateTimeFormat(language, { day: 'numeric', month, timeZone: 'UTC' });
    for (const index of MONTHS.keys()) {
      const name = format.formatToParts(Date.UTC(2001, index)).find(({ type }) => type === 'month')?.value ?? '';
      if (!/^\p{L}/u.test(name)) continue;
      months.set(keyOf(name), index + 1);
      // Finnish cuts `lokakuuta` to `lokak.`, which Intl does not give.
      if (language === 'fi') months.set(name.replace(/uuta$/, ''), index + 1);
    }
  }
  monthsByLanguage.set(language, months);
  return months;
}

/** `listopada` is October in Croatian and November in Polish, and `mar` a Tuesday in Spanish. */
function namedMonths(words: string[], languages: string[]): number[] {
  const readings = languages.map((language) =>
    words.map((word) => monthsIn(language).get(keyOf(word))).findLast(Boolean),
  );
  return [...new Set(readings.filter((month) => month !== undefined))];
}

interface Day {
  year: number;
  month: number;
  day: number;
}

/** With slashes, the month may be first or second. With dots it is second. */
function readNumericDay(text: string): Day | undefined {
  const [, year, month, day] = /(\d{4})\D{1,2}(\d\d?)\D{1,2}(\d\d?)/.exec(text)?.map(Number) ?? [];
  if (year) return { year, month, day };
  const [, first, mark, second, digits] = /(\d\d?)([./-]) ?(\d\d?)[./-] ?(\d{4}|\d\d)(?!\d)/.exec(text) ?? [];
  const [a, b] = [Number(first), Number(second)];
  // `24/03/04` may also start with its year.
  if (!digits || (digits.length === 2 && mark !== '.' && a > 12)) return undefined;
  const full = digits.length === 2 ? Number(digits) + (Number(digits) < 70 ? 2000 : 1900) : Number(digits);
  if (mark === '.' || a > 12 || a === b) return { year: full, month: b, day: a };
  return b > 12 ? { year: full, month: a, day: b } : undefined;
}

function readDay(text: string, languages: string[]): Day | undefined {
  const numbers = text.match(/\d+/g) ?? [];
  if (numbers.length > 2) return readNumericDay(text);
  // A word before the day is a weekday if another follows the day, as in `mar. 5 déc.`.
  const dayFirst = /\d\d?\.? \p{L}{2,}.*\d{4}/u.exec(text)?.[0];
  const words = (dayFirst ?? text).match(/[\p{L}\p{M}]+/gu) ?? [];
  const own = namedMonths(words, languages);
  const months = own.length ? own : namedMonths(words, LANGUAGES);
  const [year, day] = [/^\d{4}$/, /^\d\d?$/].map((pattern) => Number(numbers.find((number) => pattern.test(number))));
  return months.length === 1 && year && day ? { year, month: months[0], day } : undefined;
}

/** With dots, it must be the last number, or it would be taken from the day. */
const TIME =
  /(?<![\d+-])(\d\d?):(\d\d)(?::(\d\d))?|(?<=\s)(\d\d?)\.(\d\d)(?:\.(\d\d))?(?![\d.])(?=\D*$|\s*(?:GMT|UTC|[+-]))/;
const AFTERNOON = /(?<!\p{L})p\.? ?m(?!\p{L})|午後|下午|晚上|中午|오후|μ\.μ|ÖS /iu;
const MORNING = /^\s*a\.? ?m(?!\p{L})|午前|上午|早上|凌晨|오전|π\.μ|ÖÖ /iu;

/** `GMT+3` as `+0300`. A name is left for the parser to know or not. */
function readZone(text: string): string {
  const [, sign, hours, minutes = '00'] = /([+−-])(\d\d?):?(\d\d)?(?!\d)/.exec(text) ?? [];
  if (sign) return `${sign === '+' ? '+' : '-'}${hours.padStart(2, '0')}${minutes}`;
  return /\b(?![AP]M\b)[A-Z]{3,4}\b/.exec(text)?.[0].replace(/^UTC$/, 'GMT') ?? '-0000';
}

/** It is `undefined` if the text has two readings, as `03/04/2024` has. `languages` are those of the labels around it. */
export function readWrittenDate(written: string, languages: string[]): DateTime | undefined {
  const text = written.slice(0, 200).replace(/\s+/g, ' ');
  const time = TIME.exec(text);
  if (!time) return undefined;
  const [hour, minute, second = '00'] = time.slice(1).filter(Boolean);
  const [before, after] = [text.slice(0, time.index), text.slice(time.index + time[0].length)];
  // The year may follow the time, as in `Mon Mar 4 10:00:00 2024`.
  const date = readDay(before + (/\d{4}|\d[./-]\d/.test(before) ? '' : after.replace(/[+-]\d+/, '')), languages);
  if (!date || !MONTHS[date.month - 1]) return undefined;
  const isAfternoon = AFTERNOON.test(text);
  const isOnClock = isAfternoon || MORNING.test(after) || (MORNING.test(before) && !/^\s*am\b/i.test(before));
  const hours = isOnClock ? (Number(hour) % 12) + (isAfternoon ? 12 : 0) : Number(hour);
  const clock = `${String(hours).padStart(2, '0')}:${minute}:${second}`;
  return parseDateTime(`${date.day} ${MONTHS[date.month - 1]} ${date.year} ${clock} ${readZone(after)}`).value;
}
