// The year, month and day of a date that is written for a person.
import { LANGUAGES } from '../reply/labels.js';
import { namedMonths } from './months.js';

export interface Day {
  year: number;
  month: number;
  day: number;
}

const MONTHS_IN_YEAR = 12;
/** A year of two digits is in the 1900s from this one on. */
const PIVOT_YEAR = 70;

/** `2024-03-04`, `2024. 3. 4.`, `2024年3月4日` */
const YEAR_FIRST = /(\d{4})\D{1,2}(\d\d?)\D{1,2}(\d\d?)/;
/** `4.3.2024`, `4. 3. 24`, `03/14/2024` */
const YEAR_LAST = /(\d\d?)([./-]) ?(\d\d?)[./-] ?(\d{4}|\d\d)(?!\d)/;
/** `5 déc. 2023`, `5. Dezember 2023` */
const DAY_MONTH_YEAR = /\d\d?\.? \p{L}{2,}.*\d{4}/u;

function readYearFirst(text: string): Day | undefined {
  const [, year, month, day] = YEAR_FIRST.exec(text)?.map(Number) ?? [];
  return year ? { year, month, day } : undefined;
}

function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length > 2) return year;
  return year + (year < PIVOT_YEAR ? 2000 : 1900);
}

/** With dots, the day is first. With slashes or hyphens either may be, so the numbers must leave only one reading. */
function readYearLast(text: string): Day | undefined {
  const match = YEAR_LAST.exec(text);
  if (!match) return undefined;
  const [, firstDigits, separator, secondDigits, yearDigits] = match;
  const first = Number(firstDigits);
  const second = Number(secondDigits);
  const year = fullYear(yearDigits);
  const dayFirst = { year, month: second, day: first };
  if (separator === '.') return dayFirst;
  if (first > MONTHS_IN_YEAR) {
    // `24/03/04` may also start with its year.
    return yearDigits.length === 2 ? undefined : dayFirst;
  }
  if (second > MONTHS_IN_YEAR) return { year, month: first, day: second };
  return first === second ? dayFirst : undefined;
}

/** The message's own languages are tried first. It is `undefined` if they disagree. */
function readMonthName(text: string, languages: string[]): number | undefined {
  // A word before the day is a weekday if another follows the day, as in `mar. 5 déc.`.
  const withoutWeekday = DAY_MONTH_YEAR.exec(text)?.[0] ?? text;
  const words = withoutWeekday.match(/[\p{L}\p{M}]+/gu) ?? [];
  const inOwnLanguages = namedMonths(words, languages);
  const months = inOwnLanguages.length ? inOwnLanguages : namedMonths(words, LANGUAGES);
  return months.length === 1 ? months[0] : undefined;
}

/** `text` has no time of day in it. */
export function readDay(text: string, languages: string[]): Day | undefined {
  const numbers = text.match(/\d+/g) ?? [];
  const isMonthNumber = numbers.length > 2;
  if (isMonthNumber) return readYearFirst(text) ?? readYearLast(text);
  const year = Number(numbers.find((digits) => digits.length === 4));
  const month = readMonthName(text, languages);
  const day = Number(numbers.find((digits) => digits.length <= 2));
  return year && month && day ? { year, month, day } : undefined;
}
