// The date of RFC 5322 §3.3 and §4.3.
import { isArpanet } from '@imf/lexer/internal';
import * as rules from '../rules.js';
import type { Cursor } from './cursor.js';
import { optionalGap, requiredGap } from './gaps.js';
import { takeMonth } from './names.js';
import type { Piece } from './pieces.js';

export interface DatePieces {
  day: Piece;
  month: number;
  /** asctime puts it after the time. */
  year: Piece | undefined;
  /** Whether the parts are in an order that some dialect's grammar has. */
  hasGrammarLayout: boolean;
}

/** date = day month year */
export function readDayMonthYear(cursor: Cursor): DatePieces | undefined {
  const day = cursor.next();
  const monthName = cursor.peek();
  const month = takeMonth(cursor);
  if (!month) return undefined;
  const year = takeYear(cursor);
  optionalGap(cursor, day);
  requiredGap(cursor, monthName);
  if (year) requiredGap(cursor, year);
  return dayFirstDate(cursor, { day, month, year });
}

/** Judges the numbers around a month's name. In `2024 Mar 4` they are the other way round. */
export function dayFirstDate(cursor: Cursor, { day, month, year }: Omit<DatePieces, 'hasGrammarLayout'>): DatePieces {
  if (year?.text.length === 2) cursor.flag(rules.twoDigitYear, year);
  if (year && day.text.length === 4) return { day: year, month, year: day, hasGrammarLayout: false };
  return { day, month, year, hasGrammarLayout: year !== undefined && day.text.length <= 2 };
}

/** year = 4*DIGIT / obs-year, which may touch the hour, as in `200110:00`. */
export function takeYear(cursor: Cursor): Piece | undefined {
  const digits = cursor.peek();
  if (!digits.isNumber) return undefined;
  const holdsHour = cursor.peek(1).text === ':';
  if (!holdsHour) return cursor.next();
  return digits.text.length >= 4 ? cursor.takeAllButTwo() : undefined;
}

/** The year that the digits mean (§4.3). In 1977 two digits were always 19xx. */
export function readYear(cursor: Cursor, digits: Piece): number {
  const year = Number(digits.text);
  const { length } = digits.text;
  if (length >= 4) {
    cursor.flag(length === 4 ? rules.fourDigitYear : rules.longYear, digits);
    return year;
  }
  if (length === 3) cursor.flag(rules.threeDigitYear, digits);
  if (length === 1) cursor.flag(rules.layout, digits);
  const isAfter2000 = length < 3 && year < 50 && !isArpanet(cursor.report.dialect);
  return year + (isAfter2000 ? 2000 : 1900);
}
