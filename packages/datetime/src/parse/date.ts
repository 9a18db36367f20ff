import { isArpanet } from '@imf/lexer/internal';
import { MONTHS, WEEKDAYS } from '../calendar.js';
import * as rules from '../rules.js';
import type { Cursor, Piece } from './cursor.js';
import { noGap, optionalGap, requiredGap } from './gaps.js';

export interface DatePieces {
  day: Piece;
  month: number;
  /** asctime puts it after the time. */
  year: Piece | undefined;
  /** Whether the parts are in the grammar's order. */
  regular: boolean;
}

const lower = (names: string[]): string[] => names.map((name) => name.toLowerCase());
const MONTH_NAMES = /* @__PURE__ */ lower(MONTHS);
const WEEKDAY_NAMES = /* @__PURE__ */ lower(WEEKDAYS);

/** Which name the piece is, in three letters or more, or -1. */
const nameIndex = (names: string[], { text }: Piece): number =>
  text.length < 3 ? -1 : names.findIndex((name) => name[1] === text[1] && name.startsWith(text));

function takeName(cursor: Cursor, names: string[]): number {
  const index = nameIndex(names, cursor.peek());
  if (index < 0) return index;
  const piece = cursor.next();
  if (piece.text.length > 3) cursor.flag(piece.text === names[index] ? rules.longName : rules.layout, piece);
  if (cursor.take('.')) cursor.flag(rules.layout, piece, cursor.peek(-1));
  return index;
}

/** day-name. Gives 0 for Sunday, and -1 if there is none. */
export const takeWeekday = (cursor: Cursor): number => takeName(cursor, WEEKDAY_NAMES);

/** [day-of-week ","] */
export function readWeekday(cursor: Cursor): number {
  const name = cursor.peek();
  const weekday = takeWeekday(cursor);
  // A weekday in another language says nothing that the date does not.
  const foreign = weekday < 0 && name.isWord && cursor.peek(1).text === ',' && nameIndex(MONTH_NAMES, name) < 0;
  if (foreign) cursor.flag(rules.layout, cursor.next());
  else if (weekday < 0) return weekday;
  optionalGap(cursor, name);
  const comma = cursor.take(',');
  if (comma) noGap(cursor, comma);
  else cursor.flag(rules.weekdayComma, name);
  return weekday;
}

const takeOrdinal = (cursor: Cursor): unknown => ['st', 'nd', 'rd', 'th'].includes(cursor.peek().text) && cursor.next();

/** §4.3 lets a year touch the hour, as in `200110:00`. */
function takeYear(cursor: Cursor): Piece | undefined {
  const piece = cursor.peek();
  if (!piece.isNumber) return undefined;
  if (cursor.peek(1).text !== ':') return cursor.next();
  return piece.text.length >= 4 ? cursor.nextButTwo() : undefined;
}

/** date = day month year, and RFC 733's `20-Aug-77`. */
function readDayFirst(cursor: Cursor): DatePieces | undefined {
  const day = cursor.next();
  const ordinal = takeOrdinal(cursor);
  const before = cursor.take('-') ?? cursor.take('/') ?? cursor.take('.');
  const name = cursor.peek();
  const month = takeName(cursor, MONTH_NAMES) + 1;
  const after = cursor.take('-') ?? cursor.take('/') ?? cursor.take(',');
  const year = takeYear(cursor);
  if (!month) return undefined;
  const hyphens = Number(before?.text === '-') + Number(after?.text === '-');
  if (hyphens) cursor.flag(rules.hyphens, day, year ?? name);
  optionalGap(cursor, day);
  if (!before) requiredGap(cursor, name);
  if (!after && year) requiredGap(cursor, year);
  if (year?.text.length === 2) cursor.flag(rules.twoDigitYear, year);
  const regular = !ordinal && !!year && day.text.length < 3 && hyphens === Number(!!before) + Number(!!after);
  return day.text.length === 4 && year ? { day: year, month, year: day, regular } : { day, month, year, regular };
}

/** asctime's `Jul 26`, and `May 26, 1983`. */
function readMonthFirst(cursor: Cursor): DatePieces | undefined {
  const month = takeName(cursor, MONTH_NAMES) + 1;
  const day = cursor.next();
  if (!month || !day.isNumber) return undefined;
  takeOrdinal(cursor);
  cursor.take(',');
  return { day, month, year: takeYear(cursor), regular: false };
}

/** `2002-09-14`, RFC 724's `8/26/76` and `26.8.1976`. With slashes the month is first, unless it cannot be. */
function readNumeric(cursor: Cursor): DatePieces | undefined {
  const first = cursor.next();
  const mark = cursor.peek().isNumber ? '' : cursor.next().text;
  const second = cursor.next();
  if (mark && !cursor.take(mark)) return undefined;
  const third = cursor.next();
  if (!third.isNumber || !'/-.'.includes(mark)) return undefined;
  if (first.text.length > 2) return { day: third, month: Number(second.text), year: first, regular: false };
  const monthFirst = (mark === '/' || mark === '-') && Number(first.text) <= 12;
  const regular = monthFirst && mark === '/' && second.text.length < 3 && third.text.length === 2;
  if (regular) cursor.flag(rules.slashes, first, third);
  const [month, day] = monthFirst ? [first, second] : [second, first];
  return { day, month: Number(month.text), year: third, regular };
}

/** ISO 8601's `20020914`. */
function readBasic(piece: Piece): DatePieces {
  const part = (from: number, to: number): Piece => ({ ...piece, text: piece.text.slice(from, to) });
  return { day: part(6, 8), month: Number(part(4, 6).text), year: part(0, 4), regular: false };
}

export function readDate(cursor: Cursor): DatePieces | undefined {
  if (!cursor.peek().isNumber) return readMonthFirst(cursor);
  if (cursor.peek().text.length === 8) return readBasic(cursor.next());
  const numeric = cursor.peek(1).isNumber || (!cursor.peek(1).isWord && cursor.peek(2).isNumber);
  return numeric ? readNumeric(cursor) : readDayFirst(cursor);
}

/** The year that the digits mean (§4.3). In 1977 two digits were always 19xx. */
export function readYear(cursor: Cursor, piece: Piece): number {
  const year = Number(piece.text);
  const digits = piece.text.length;
  if (digits > 2)
    cursor.flag(digits === 3 ? rules.threeDigitYear : digits === 4 ? rules.fourDigitYear : rules.longYear, piece);
  else if (digits === 1) cursor.flag(rules.layout, piece);
  if (digits > 3) return year;
  return year + (digits < 3 && year < 50 && !isArpanet(cursor.report.dialect) ? 2000 : 1900);
}
