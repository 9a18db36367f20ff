import type { Time } from '../calendar.js';
import * as rules from '../rules.js';
import { checkFourDigitTime, checkTimeWithoutColons } from './arpanet.js';
import type { Cursor } from './cursor.js';
import { noGap } from './gaps.js';
import type { Piece } from './pieces.js';

/** The numbers of a time, and the marks between them. */
interface Groups {
  groups: Piece[];
  marks: Piece[];
}

const hasOddLength = ({ text }: Piece): boolean => text.length % 2 === 1;

/** time-of-day = hour ":" minute [":" second] */
export function readTimeOfDay(cursor: Cursor): Time | undefined {
  const { groups, marks } = takeGroups(cursor);
  const hasFraction = groups.length === 3 && recoverFraction(cursor);
  const last = cursor.previous;
  const meridiem = takeMeridiem(cursor);
  const digits = groups.reduce((all, group) => all + (hasOddLength(group) ? `0${group.text}` : group.text), '');
  if (digits.length > 6 || (digits.length < 4 && !meridiem)) return undefined;

  const isIrregular = hasFraction || groups.some(hasOddLength) || marks.some(({ text }) => text !== ':');
  if (isIrregular) cursor.flag(rules.timeDigits, groups[0], last);
  else checkTimeWithoutColons(cursor, groups, last);
  checkFourDigitTime(cursor, groups, last);

  const pairAt = (index: number): number =>
    index < digits.length ? Number(digits[index]) * 10 + Number(digits[index + 1]) : 0;
  const hour = meridiem ? recoverTwelveHourClock(cursor, pairAt(0), meridiem) : pairAt(0);
  return { hour, minute: pairAt(2), second: pairAt(4) };
}

/** Up to three numbers. `9:39:2` and `10.30` are taken too. */
function takeGroups(cursor: Cursor): Groups {
  const groups = [cursor.next()];
  const marks: Piece[] = [];
  while (groups.length < 3 && cursor.peek(1).isNumber) {
    const mark = cursor.takeOneOf([':', '.']);
    if (!mark) break;
    marks.push(mark);
    groups.push(cursor.next());
    noGap(cursor, mark);
    noGap(cursor, cursor.previous);
  }
  return { groups, marks };
}

/** `10:00:00.123`: ISO 8601 has fractions of a second, and mail has not. */
function recoverFraction(cursor: Cursor): boolean {
  const hasFraction = cursor.peek(1).isNumber && cursor.take('.') !== undefined;
  if (hasFraction) cursor.next();
  return hasFraction;
}

/** `PM` or `p.m.` */
function takeMeridiem(cursor: Cursor): Piece | undefined {
  if (cursor.peek(1).text !== '.' || cursor.peek(2).text !== 'm') return cursor.takeOneOf(['am', 'pm']);
  const letter = cursor.takeOneOf(['a', 'p']);
  if (letter) for (const text of ['.', 'm', '.']) cursor.take(text);
  return letter;
}

/** `3:11 PM`. In `15:11 PM` the hour is right already. */
function recoverTwelveHourClock(cursor: Cursor, hour: number, meridiem: Piece): number {
  cursor.flag(rules.meridiem, meridiem);
  if (hour > 12) return hour;
  return (hour % 12) + (meridiem.text[0] === 'p' ? 12 : 0);
}
