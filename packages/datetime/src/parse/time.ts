import * as rules from '../rules.js';
import type { Cursor, Piece } from './cursor.js';
import { noGap } from './gaps.js';

export type Time = [hour: number, minute: number, second: number];

/** time-of-day = hour ":" minute [":" second], and RFC 733's hour = 2DIGIT [":"] 2DIGIT [[":"] 2DIGIT] */
export function readTime(cursor: Cursor): Time | undefined {
  const first = cursor.next();
  const groups = [first.text];
  let regular = true;
  while (groups.length < 3 && ':.'.includes(cursor.peek().text || ' ') && cursor.peek(1).isNumber) {
    const mark = cursor.next();
    const group = cursor.next();
    regular &&= mark.text === ':';
    noGap(cursor, mark);
    noGap(cursor, group);
    groups.push(group.text);
  }
  // ISO 8601 has fractions of a second; mail has not.
  const fraction = groups.length === 3 && cursor.peek(1).isNumber && cursor.take('.') && cursor.next();
  const last: Piece = cursor.peek(-1);
  const digits = groups.map((group) => (group.length % 2 ? `0${group}` : group)).join('');
  const half = cursor.take('am') ?? cursor.take('pm');
  if (digits.length > 6 || (digits.length < 4 && !half)) return undefined;
  if (!regular || fraction || groups.some((group) => group.length % 2)) cursor.flag(rules.timeDigits, first, last);
  else if (digits.length > groups.length * 2) cursor.flag(rules.compactTime, first, last);
  if (groups.length > 1 || digits.length > 4) cursor.flag(rules.longTime, first, last);
  const [hour, minute, second] = [0, 2, 4].map((at) => Number(digits.slice(at, at + 2)));
  if (!half) return [hour, minute, second];
  cursor.flag(rules.meridiem, half);
  return [hour > 12 ? hour : (hour % 12) + (half.text === 'pm' ? 12 : 0), minute, second];
}
