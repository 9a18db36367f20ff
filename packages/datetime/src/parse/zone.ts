import * as rules from '../rules.js';
import { OTHER_ZONES, zonesOf } from '../zones.js';
import type { Cursor, Piece } from './cursor.js';
import { followsComment, optionalGap, requiredGap } from './gaps.js';

const isSign = ({ text }: Piece): boolean => text === '+' || text === '-';

/** Whether digits follow, after any signs. */
const atOffset = (cursor: Cursor): boolean =>
  cursor.peek().isNumber || (isSign(cursor.peek()) && cursor.peek(isSign(cursor.peek(1)) ? 2 : 1).isNumber);

/** zone = FWS ("+" / "-") 4DIGIT, and `+-0500`, `+05:30`, `0530` and `+1`. `first` is where the zone starts. */
function readOffset(cursor: Cursor, first: Piece): number | undefined {
  let negative = false;
  for (let signs = 0; signs < 2 && isSign(cursor.peek()); signs++) negative = cursor.next().text === '-' || negative;
  let digits = cursor.next().text;
  if (digits.length < 3)
    digits += cursor.peek(1).isNumber && cursor.take(':') ? cursor.next().text.padStart(2, '0') : '00';
  const last = cursor.peek(-1);
  if (!/^[+-]\d{4}$/.test(cursor.source.slice(first.start, last.end))) {
    cursor.flag(rules.malformedZone, first, last);
    if (Number(digits) > 1400) return undefined;
  } else {
    cursor.flag(rules.numericZone, first, last);
    if (first.gap === first.start) cursor.flag(rules.offsetTouches, first, last);
    else if (followsComment(cursor, first)) cursor.flagGap(rules.commentAtOffset, first);
    optionalGap(cursor, first);
  }
  const minutes = Number(digits) % 100;
  if (minutes > 59) {
    cursor.flag(rules.impossibleZone, first, last);
    return undefined;
  }
  const size = Math.floor(Number(digits) / 100) * 60 + minutes;
  // §3.3: -0000 says that the local zone is not known.
  return negative ? -size || undefined : size;
}

/** obs-zone, the hyphenated zones of 1977, and names beyond the RFCs. */
function readName(cursor: Cursor): number | undefined {
  const hyphen = cursor.take('-');
  const first = cursor.peek();
  const threeWords = cursor.peek(1).isWord && cursor.peek(2).text === 'time';
  const name = cursor.next().text + (threeWords ? cursor.next().text + cursor.next().text : '');
  if (/^(gmt|utc?)$/.test(name) && isSign(cursor.peek()) && atOffset(cursor)) return readOffset(cursor, first);
  if (hyphen) cursor.flag(rules.zoneHyphen, hyphen, first);
  else {
    cursor.flag(rules.noZoneHyphen, first);
    requiredGap(cursor, first);
    if (followsComment(cursor, first)) cursor.flagGap(rules.commentAsSpace, first);
  }
  const own = zonesOf(cursor.report.dialect).get(name);
  // `MET DST` is an hour ahead of MET.
  const summer = own === undefined && cursor.take('dst') ? 60 : 0;
  const other = OTHER_ZONES.get(name);
  const military = name.length === 1 && name !== 'j';
  const rule =
    own !== undefined
      ? rules.namedZone
      : military
        ? rules.militaryZone
        : other === undefined
          ? rules.unknownZone
          : rules.otherZone;
  cursor.flag(rule, first, cursor.peek(-1));
  return own ?? (other === undefined ? other : other + summer);
}

/** The offset in minutes, or `undefined` if it is not known. */
export function readZone(cursor: Cursor): number | undefined {
  if (atOffset(cursor)) return readOffset(cursor, cursor.peek());
  if (cursor.peek(cursor.peek().text === '-' ? 1 : 0).isWord) return readName(cursor);
  cursor.flag(rules.missingZone, cursor.peek(-1));
  return undefined;
}
