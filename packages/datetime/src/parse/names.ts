// The names of weekdays and months.
import { MONTHS, WEEKDAYS } from '../calendar.js';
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
  return index === undefined ? undefined : index + 1;
}

/** day-name = "Mon" / "Tue" / …, with 0 for Sunday. */
export const takeDayName = (cursor: Cursor): number | undefined => takeName(cursor, WEEKDAY_NAMES);

/** [day-of-week ","] */
export function readDayOfWeek(cursor: Cursor): number | undefined {
  const name = cursor.peek();
  const weekday = takeDayName(cursor);
  if (weekday === undefined && !recoverForeignWeekday(cursor)) return undefined;
  optionalGap(cursor, name);
  const comma = cursor.take(',');
  if (comma) noGap(cursor, comma);
  else cursor.flag(rules.weekdayComma, name);
  return weekday;
}

/** `Mo, 4 Mar 2024`: a weekday in another language says nothing that the date does not, and is skipped. */
function recoverForeignWeekday(cursor: Cursor): boolean {
  const word = cursor.peek();
  const isWeekday = word.isWord && cursor.peek(1).text === ',' && indexOfName(MONTH_NAMES, word) < 0;
  if (isWeekday) cursor.flag(rules.layout, cursor.next());
  return isWeekday;
}
