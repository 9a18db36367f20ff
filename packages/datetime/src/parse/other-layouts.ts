// Dates that are not `day month year`, and that a person reads all the same.
import { checkDateHyphens, readSlashDate } from './arpanet.js';
import type { Cursor } from './cursor.js';
import { type DatePieces, dayFirstDate, takeYear } from './date.js';
import { optionalGap, requiredGap } from './gaps.js';
import { takeMonth } from './names.js';
import type { Piece } from './pieces.js';

const ORDINALS = ['st', 'nd', 'rd', 'th', 'er'];
const MARKS = ['-', '/', '.', ',', 'de'];

type DateReader = (cursor: Cursor) => DatePieces | undefined;

/** The reader for the layout that starts at the cursor, or `undefined` for that of the grammar. */
export function findOtherLayout(cursor: Cursor): DateReader | undefined {
  const first = cursor.peek();
  const second = cursor.peek(1);
  const third = cursor.peek(2);
  if (!first.isNumber) return recoverMonthFirst;
  if (first.text.length === 8) return recoverCompactIso;
  if (second.isNumber || (!second.isWord && third.isNumber)) return recoverAllNumbers;
  const isPunctuated = ORDINALS.includes(second.text) || MARKS.includes(second.text) || MARKS.includes(third.text);
  return isPunctuated ? recoverPunctuated : undefined;
}

/** asctime's `Jul 26`, `May 26th, 1983` and `Aug, 22 2002`. */
function recoverMonthFirst(cursor: Cursor): DatePieces | undefined {
  const month = takeMonth(cursor);
  cursor.take(',');
  const day = cursor.next();
  if (!month || !day.isNumber) return undefined;
  cursor.takeOneOf(ORDINALS);
  cursor.take(',');
  return { day, month, year: takeYear(cursor), hasGrammarLayout: false };
}

/** ISO 8601's `20020914`. */
function recoverCompactIso(cursor: Cursor): DatePieces {
  const digits = cursor.next();
  const part = (from: number, to: number): Piece => ({ ...digits, text: digits.text.slice(from, to) });
  return { year: part(0, 4), month: Number(part(4, 6).text), day: part(6, 8), hasGrammarLayout: false };
}

/** `2002-09-14`, `26.8.1976`, `8/26/1976`. With slashes or hyphens the month is first, unless it cannot be. */
function recoverAllNumbers(cursor: Cursor): DatePieces | undefined {
  const slashDate = readSlashDate(cursor);
  if (slashDate) return slashDate;
  const first = cursor.next();
  const mark = cursor.peek().isNumber ? undefined : cursor.next().text;
  const second = cursor.next();
  if (mark !== undefined && !('/-.'.includes(mark) && cursor.take(mark))) return undefined;
  const third = cursor.takeNumber();
  if (!third) return undefined;
  if (first.text.length > 2) return { year: first, month: Number(second.text), day: third, hasGrammarLayout: false };
  const isMonthFirst = (mark === '/' || mark === '-') && Number(first.text) <= 12;
  const [month, day] = isMonthFirst ? [first, second] : [second, first];
  return { day, month: Number(month.text), year: third, hasGrammarLayout: false };
}

/** `27-Jul-82`, `4/Mar/2024`, `4. Mar 2024`, `21st Nov, 1997`, `4, Mar 2024`, `4 de marzo de 2024` */
function recoverPunctuated(cursor: Cursor): DatePieces | undefined {
  const day = cursor.next();
  const ordinal = cursor.takeOneOf(ORDINALS);
  const markAfterDay = cursor.takeOneOf(MARKS);
  const monthName = cursor.peek();
  const month = takeMonth(cursor);
  if (!month) return undefined;
  const markAfterMonth = cursor.takeOneOf(MARKS);
  const year = takeYear(cursor);
  const marks = [markAfterDay, markAfterMonth].filter((mark) => mark !== undefined);
  const hasOnlyHyphens = checkDateHyphens(cursor, marks, day, year ?? monthName);
  optionalGap(cursor, day);
  if (!markAfterDay) requiredGap(cursor, monthName);
  if (!markAfterMonth && year) requiredGap(cursor, year);
  const date = dayFirstDate(cursor, { day, month, year });
  return hasOnlyHyphens && !ordinal ? date : { ...date, hasGrammarLayout: false };
}
