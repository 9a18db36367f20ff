// The names of weekdays and months.
import { MONTHS, WEEKDAYS } from '../calendar.js';
import { foreignMonthOf } from '../languages.js';
import * as rules from '../rules.js';
import type { Cursor } from './cursor.js';
import { noGap, optionalGap } from './gaps.js';
import type { Piece } from './pieces.js';

const MONTH_NAMES = /* @__PURE__ */ MONTHS.map((name) => name.toLowerCase());
const WEEKDAY_NAMES = /* @__PURE__ */ WEEKDAYS.map((name) => name.toLowerCase());

/** Which name the piece is, in three letters or more, or -1. */
function indexOfName(names: string[], { text }: Piece): number {
  return text.length < 3 ? -1 : names.findIndex((name) => name[1] === text[1] && name.startsWith(text));
}

/** A name of three letters. `September`, `Sept` and `Sep.` are read too. */
function takeName(cursor: Cursor, names: string[]): number | undefined {
  const index = indexOfName(names, cursor.peek());
  if (index < 0) return undefined;
  const name = cursor.next();
  if (name.text.length > 3) cursor.flag(name.text === names[index] ? rules.longName : rules.layout, name);
  if (cursor.take('.')) cursor.flag(rules.layout, name, cursor.previous);
  return index;
}

/** month = "Jan" / "Feb" / …, from 1. */
export function takeMonth(cursor: Cursor): number | undefined {
  const index = takeName(cursor, MONTH_NAMES);
  return index === undefined ? recoverForeignMonth(cursor) : index + 1;
}

/** `Dez`, `févr.` */
function recoverForeignMonth(cursor: Cursor): number | undefined {
  const month = foreignMonthOf(cursor.peek().text);
  if (!month) return undefined;
  cursor.flag(rules.foreignName, cursor.next());
  cursor.take('.');
  return month;
}

const isMonth = (piece: Piece): boolean =>
  piece.isWord && (indexOfName(MONTH_NAMES, piece) >= 0 || foreignMonthOf(piece.text) !== undefined);

/** day-name = "Mon" / "Tue" / …, with 0 for Sunday. */
export const takeDayName = (cursor: Cursor): number | undefined => takeName(cursor, WEEKDAY_NAMES);

/** [day-of-week ","] */
export function readDayOfWeek(cursor: Cursor): number | undefined {
  const name = cursor.peek();
  const weekday = takeDayName(cursor);
  if (weekday === undefined) return void recoverForeignWeekday(cursor);
  optionalGap(cursor, name);
  const comma = cursor.take(',');
  if (comma) noGap(cursor, comma);
  else cursor.flag(rules.weekdayComma, name);
  return weekday;
}

/** `segunda-feira,` has the most. */
const MAX_WEEKDAY_PIECES = 5;

/** Whether the date that starts with a number, that many pieces ahead, has its month after that number. */
function hasMonthAfter(cursor: Cursor, ahead: number): boolean {
  const [second, third] = [cursor.peek(ahead + 1), cursor.peek(ahead + 2)];
  const isAllNumbers = ['/', '-', '.'].includes(second.text) && third.isNumber;
  return isAllNumbers || isMonth(second) || isMonth(third);
}

/** How many pieces come before the date itself, which starts with a number or, as in asctime, with a month. */
function measureWeekday(cursor: Cursor): number {
  let length = 0;
  while (length <= MAX_WEEKDAY_PIECES && !cursor.peek(length).isNumber) length++;
  if (length === 0 || length > MAX_WEEKDAY_PIECES) return 0;
  // Vietnamese counts its weekdays: `Thứ 2, 4 Mar 2024`.
  if (cursor.peek(length + 1).text === ',' && cursor.peek(length + 2).isNumber && isMonth(cursor.peek(length + 3)))
    return length + 2;
  if (hasMonthAfter(cursor, length)) return length;
  return ['.', ','].includes(cursor.peek(length - 1).text) ? length - 2 : length - 1;
}

/** `Mo., 4 Feb 2019`, `mar abr 3`: a weekday in another language says nothing that the date does not, and is skipped. */
function recoverForeignWeekday(cursor: Cursor): void {
  const first = cursor.peek();
  const length = measureWeekday(cursor);
  for (let count = 0; count < length; count++) cursor.next();
  if (length > 0) cursor.flag(first.isWord ? rules.foreignName : rules.layout, first, cursor.previous);
}
