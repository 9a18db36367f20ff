// Each function gives the offset in minutes, or `undefined` if the zone is not known.
import { westOfUtc } from '../calendar.js';
import * as rules from '../rules.js';
import { offsetOfOtherZone, offsetOfStandardZone } from '../zones.js';
import type { Cursor } from './cursor.js';
import { followsComment, optionalGap, requiredGap } from './gaps.js';
import type { Piece } from './pieces.js';

/** As hhmm. No place is further from UTC. */
const FURTHEST_ZONE = 1400;

const isSign = ({ text }: Piece): boolean => text === '+' || text === '-';

/** Whether one or two signs and then digits follow. */
function isAtSignedNumber(cursor: Cursor): boolean {
  return isSign(cursor.peek()) && cursor.peek(isSign(cursor.peek(1)) ? 2 : 1).isNumber;
}

/** zone = (FWS ("+" / "-") 4DIGIT) / obs-zone */
export function readZone(cursor: Cursor): number | undefined {
  const first = cursor.peek();
  if (first.isNumber || isAtSignedNumber(cursor)) return readNumericZone(cursor, first);
  if (first.isWord || (first.text === '-' && cursor.peek(1).isWord)) return readNamedZone(cursor);
  cursor.flag(rules.missingZone, cursor.previous);
  return undefined;
}

/** ("+" / "-") 4DIGIT. `first` is where the zone starts. */
function readNumericZone(cursor: Cursor, first: Piece): number | undefined {
  const signs = [cursor.takeOneOf(['+', '-']), cursor.takeOneOf(['+', '-'])];
  const hhmm = takeHoursAndMinutes(cursor);
  const last = cursor.previous;
  if (/^[+-]\d{4}$/.test(cursor.source.slice(first.start, last.end))) {
    cursor.flag(rules.numericZone, first, last);
    checkGapBeforeSign(cursor, first, last);
  } else if (!recoverMalformedZone(cursor, hhmm, first)) {
    return undefined;
  }
  if (hhmm % 100 > 59) {
    cursor.flag(rules.impossibleZone, first, last);
    return undefined;
  }
  const minutes = Math.floor(hhmm / 100) * 60 + (hhmm % 100);
  return signs.some((sign) => sign?.text === '-') ? westOfUtc(minutes) : minutes;
}

/** `0530`, `05:30` or `5`, as the number hhmm. */
function takeHoursAndMinutes(cursor: Cursor): number {
  const digits = cursor.next().text;
  if (digits.length > 2) return Number(digits);
  const hasMinutes = cursor.peek(1).isNumber && cursor.take(':');
  return Number(digits + (hasMinutes ? cursor.next().text.padStart(2, '0') : '00'));
}

function checkGapBeforeSign(cursor: Cursor, sign: Piece, last: Piece): void {
  if (sign.gap === sign.start) cursor.flag(rules.offsetTouches, sign, last);
  else if (followsComment(cursor, sign)) cursor.flagGap(rules.commentAtOffset, sign);
  optionalGap(cursor, sign);
}

/** `+-0500`, `+05:30`, `0530`, `GMT+1`: says whether the number can be a zone. */
function recoverMalformedZone(cursor: Cursor, hhmm: number, first: Piece): boolean {
  cursor.flag(rules.malformedZone, first, cursor.previous);
  return hhmm <= FURTHEST_ZONE;
}

/** obs-zone, after white space or the hyphen of `14:29-EDT`. */
function readNamedZone(cursor: Cursor): number | undefined {
  const hyphen = cursor.take('-');
  const first = cursor.peek();
  const name = takeZoneName(cursor);
  if (/^(gmt|utc?)$/.test(name) && isAtSignedNumber(cursor)) return readNumericZone(cursor, first);
  if (hyphen) cursor.flag(rules.zoneHyphen, hyphen, first);
  else checkGapBeforeName(cursor, first);
  const offset = offsetOfStandardZone(name, cursor.report.dialect);
  if (offset === undefined) return recoverOtherZone(cursor, name, first);
  cursor.flag(rules.namedZone, first, cursor.previous);
  return offset;
}

/** One word, or three as in `Eastern Standard Time`, without spaces. */
function takeZoneName(cursor: Cursor): string {
  const hasThreeWords = cursor.peek(1).isWord && cursor.peek(2).text === 'time';
  const first = cursor.next().text;
  return hasThreeWords ? first + cursor.next().text + cursor.next().text : first;
}

function checkGapBeforeName(cursor: Cursor, name: Piece): void {
  cursor.flag(rules.noZoneHyphen, name);
  requiredGap(cursor, name);
  if (followsComment(cursor, name)) cursor.flagGap(rules.commentAsSpace, name);
}

/** `CET`, `MET DST`, or a name that says nothing, as a military letter does (§4.3). */
function recoverOtherZone(cursor: Cursor, name: string, first: Piece): number | undefined {
  const summerTime = cursor.take('dst') ? 60 : 0;
  const offset = offsetOfOtherZone(name);
  if (offset !== undefined) {
    cursor.flag(rules.otherZone, first, cursor.previous);
    return offset + summerTime;
  }
  const isMilitary = name.length === 1 && name !== 'j';
  cursor.flag(isMilitary ? rules.militaryZone : rules.unknownZone, first, cursor.previous);
  return undefined;
}
