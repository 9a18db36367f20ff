// Received, as hosts write it, which is often not as the grammar has it.

import type { Dialect } from '@imf/lexer';
import { Cursor, lowerAscii, type Span, scanForValue, trimSpace } from '@imf/lexer/internal';
import type { Range } from '../../bytes/range.js';
import { readDate } from '../date.js';
import { readClient } from './client.js';
import type { Received } from './hop.js';
import { readReceivedFast } from './read-fast-path.js';

export type { Received };

const CLAUSES = ['from', 'by', 'via', 'with', 'id', 'for'] as const;
type Clause = (typeof CLAUSES)[number];

const MAX_WORDS_LENGTH = 60;

/** The start of `Mon, 4 Mar 2024 10:00` or `4-Mar-82 1000`. */
const DATE_START = /(?:\b[A-Z][a-z]{2},? {1,2})?\b\d\d?[ -][A-Za-z]{3}[ -]\d{2,4} {1,3}\d\d?:?\d\d/;
/** SendGrid's `2024-03-04 10:00:00.757 +0000 UTC m=+34.49` */
const ISO_DATE_START = /\b\d{4}-\d\d-\d\d[ T]\d\d:\d\d/;

/** A keyword that ends the "from" clause. */
const AFTER_FROM = /(?<=[\s)])(by|via|with|id|for)(?=[\s(])|;/gi;

/** `by b 4 Mar 82 10:00 EST`: some hosts leave out the semicolon. */
const findUnmarkedDate = (text: string): number =>
  (DATE_START.exec(text) ?? ISO_DATE_START.exec(text))?.index ?? text.length;

/** Where the clauses of a Received field end, and where its date starts. */
export function splitReceived(tokens: Span): { clausesEnd: number; dateStart: number } {
  const semicolon = tokens.lastIndexOf(';');
  if (semicolon >= 0) return { clausesEnd: tokens.token(semicolon).start, dateStart: tokens.token(semicolon).end };
  const dateStart = findUnmarkedDate(tokens.source.text);
  return { clausesEnd: dateStart, dateStart };
}

/** The text with each comment blanked out. A parenthesis with no partner stays. */
function blankComments(text: string): string {
  const open: number[] = [];
  const comments: Range[] = [];
  for (const { 0: mark, index } of text.matchAll(/[()]/g)) {
    const start = mark === '(' ? void open.push(index) : open.pop();
    if (start === undefined) continue;
    while (comments.length && comments[comments.length - 1].start > start) comments.pop();
    comments.push({ start, end: index + 1 });
  }
  const pieces = comments.map(
    ({ start, end }, index) => text.slice(comments[index - 1]?.end ?? 0, start) + ')'.repeat(end - start),
  );
  return pieces.join('') + text.slice(comments.at(-1)?.end ?? 0);
}

/**
 * Where the "from" clause that starts a field lies, after its keyword. The client's name may be a keyword or hold
 * quotes and semicolons, so it is skipped unread, and a `by` in it cannot end the clause before the host's own note.
 */
function findFromClause(text: string): Range | undefined {
  const keyword = /^(?:\([^()]*\)\s*)?from(?![^\s(])\s*/i.exec(text);
  if (!keyword) return undefined;
  const start = keyword[0].length;
  const name = /^[^\s(]*/.exec(text.slice(start))?.[0] ?? '';
  const isNameless = /^by\s+(?!by\s)[^\s(]/i.test(text.slice(start));
  if (isNameless) return { start, end: start };
  const afterName = start + name.replace(/;$/, '').length;
  const ends = [...blankComments(text.slice(afterName)).matchAll(AFTER_FROM)];
  const lastBy = ends.findLast(([word]) => lowerAscii(word) === 'by');
  // `from a by x (host [ip]) by mx`: two "by" clauses and one "from" mean that the first was in the name.
  const isForged =
    lastBy &&
    /\(\S{0,300} ?\[[^[\]]+\]\)\s*$/.test(
      text.slice(Math.max(afterName, afterName + lastBy.index - 400), afterName + lastBy.index),
    );
  const end = (isForged ? lastBy : ends[0])?.index;
  return { start, end: end === undefined ? Math.max(afterName, findUnmarkedDate(text)) : afterName + end };
}

/** Tokens with no CFWS between them. */
function takeWord(cursor: Cursor, clausesEnd: number): string {
  const start = cursor.position;
  cursor.advance(1);
  cursor.takeWhile((token) => !token.spaced && token.kind !== ';' && token.start < clausesEnd);
  return cursor.since(start).asWritten;
}

/** Exchange writes `with Microsoft SMTP Server` and `via Frontend Transport`. */
const takesMoreWords = (clause: Clause, value: string): boolean =>
  clause === 'via' || (clause === 'with' && value.startsWith('Microsoft'));

/** Each clause is a keyword and the word after it. Of a repeated clause the first counts. */
function readClauses(tokens: Span, clausesEnd: number, hop: Received): void {
  let clause: Clause | undefined;
  let valueStart = 0;
  for (const cursor = new Cursor(tokens); ; ) {
    const { start } = cursor.peek();
    const word = start < clausesEnd && !cursor.take(';') ? takeWord(cursor, clausesEnd) : '';
    const keyword = CLAUSES.find((name) => name.length === word.length && name === lowerAscii(word));
    const value = clause && hop[clause];
    if (keyword || !word) {
      // A "from" that does not start the field, as in `by mx from a (192.0.2.1)`.
      if (clause === 'from')
        Object.assign(hop, readClient(trimSpace(tokens.source.text, valueStart, Math.min(start, clausesEnd))));
      if (start >= clausesEnd) return;
      clause = keyword && !(keyword in hop) ? keyword : undefined;
      valueStart = start + word.length;
    } else if (clause && value === undefined) hop[clause] = word.replace(/^<|>?,?$/g, '');
    else if (clause && value && value.length < MAX_WORDS_LENGTH && takesMoreWords(clause, value))
      hop[clause] = `${value} ${word}`;
  }
}

export const readReceived = (field: string, dialect: Dialect): Received =>
  readReceivedFast(field, dialect) ?? readAnyReceived(field, dialect);

export function readAnyReceived(field: string, dialect: Dialect): Received {
  const from = findFromClause(field);
  const hop: Received = from ? readClient(field.slice(from.start, from.end)) : {};
  const text = field.slice(from?.end ?? 0);
  const tokens = scanForValue(text);
  const { clausesEnd, dateStart } = splitReceived(tokens);
  readClauses(tokens, clausesEnd, hop);
  const date = readDate(text.slice(dateStart), dialect) ?? readDate(text.slice(findUnmarkedDate(text)), dialect);
  if (date) hop.date = date;
  return hop;
}
