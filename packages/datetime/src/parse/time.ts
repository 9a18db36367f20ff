import * as rules from '../rules.js';
import { twoDigits } from './common.js';
import type { Cursor, Piece } from './cursor.js';
import { noGap } from './gaps.js';

export type Time = [hour: number, minute: number, second: number];

const padded = ({ text }: Piece): string => (text.length % 2 ? `0${text}` : text);

/** time-of-day = hour ":" minute [":" second], and RFC 733's hour = 2DIGIT [":"] 2DIGIT [[":"] 2DIGIT] */
export function readTime(cursor: Cursor): Time | undefined {
  const first = cursor.next();
  let digits = padded(first);
  let groups = 1;
  let regular = digits === first.text;
  for (
    ;
    groups < 3 && (cursor.peek().text === ':' || cursor.peek().text === '.') && cursor.peek(1).isNumber;
    groups++
  ) {
    const mark = cursor.next();
    const group = cursor.next();
    regular &&= mark.text === ':' && group.text.length % 2 === 0;
    noGap(cursor, mark);
    noGap(cursor, group);
    digits += padded(group);
  }
  // ISO 8601 has fractions of a second; mail has not.
  const fraction = groups === 3 && cursor.peek(1).isNumber && cursor.take('.') && cursor.next();
  const last = cursor.peek(-1);
  const half = cursor.take('am') ?? cursor.take('pm');
  if (digits.length > 6 || (digits.length < 4 && !half)) return undefined;
  if (!regular || fraction) cursor.flag(rules.timeDigits, first, last);
  else if (digits.length > groups * 2) cursor.flag(rules.compactTime, first, last);
  if (groups > 1 || digits.length > 4) cursor.flag(rules.longTime, first, last);
  const hour = twoDigits(digits, 0);
  const minute = digits.length > 2 ? twoDigits(digits, 2) : 0;
  const second = digits.length > 4 ? twoDigits(digits, 4) : 0;
  if (!half) return [hour, minute, second];
  cursor.flag(rules.meridiem, half);
  return [hour > 12 ? hour : (hour % 12) + (half.text === 'pm' ? 12 : 0), minute, second];
}
