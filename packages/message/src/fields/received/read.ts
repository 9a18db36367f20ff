// Received, as hosts write it, which is often not as the grammar has it.
import type { DateTime } from '@imf/datetime';
import type { Dialect } from '@imf/lexer';
import { Cursor, lowerAscii, type Span, scanForValue } from '@imf/lexer/internal';
import { readDate } from '../date.js';

/** One hop (RFC 5321 §4.4). Every value is what the host claimed: nothing is verified. */
export interface Received {
  from?: string;
  /** The name given with HELO or EHLO, where the host noted it apart from `from`. */
  helo?: string;
  /** The address that the connection came from. */
  ip?: string;
  by?: string;
  via?: string;
  with?: string;
  id?: string;
  /** Without angle brackets. */
  for?: string;
  date?: DateTime;
}

const CLAUSES = ['from', 'by', 'via', 'with', 'id', 'for'] as const;
type Clause = (typeof CLAUSES)[number];

/** The start of `Mon, 4 Mar 2024 10:00` or `4-Mar-82 1000`. */
const DATE_START = /(?:\b[A-Z][a-z]{2},? {1,2})?\b\d\d?[ -][A-Za-z]{3}[ -]\d{2,4} {1,3}\d\d?:?\d\d/;
const IPV4 = /^(\d{1,3}\.){3}\d{1,3}$/;
const IPV6 = /^[\da-f]{0,4}(:[\da-f]{0,4}){2,7}((\.\d{1,3}){3})?$/i;
const HELO_NOTE = /\b(?:helo|ehlo|lhlo)[ =]+([^\s()]+)/i;

/** `by b 4 Mar 82 10:00 EST`: old hosts left out the semicolon. */
const findUnmarkedDate = (text: string): number => DATE_START.exec(text)?.index ?? text.length;

/** Where the clauses of a Received field end, and where its date starts. */
export function splitReceived(tokens: Span): { clausesEnd: number; dateStart: number } {
  const semicolon = tokens.lastIndexOf(';');
  if (semicolon >= 0) return { clausesEnd: tokens.token(semicolon).start, dateStart: tokens.token(semicolon).end };
  const dateStart = findUnmarkedDate(tokens.source.text);
  return { clausesEnd: dateStart, dateStart };
}

/** Reads what hosts note about the client: `(name [192.0.2.1] helo=name)`. Its own name is the last resort. */
function readClientNotes(hop: Received, clientName: string, notes: string[]): void {
  const text = notes.join(')(');
  const helo = HELO_NOTE.exec(text);
  if (helo) hop.helo = helo[1];
  const words = `${helo ? text.replace(helo[0], ' ') : text} ${clientName}`.split(/[\s()[\]@,=]+/);
  const withoutTagOrPort = (word: string): string => word.replace(/^IPv6:/i, '').replace(/^([\d.]+\.\d+):\d+$/, '$1');
  const ip = words.map(withoutTagOrPort).find((word) => IPV4.test(word) || IPV6.test(word));
  if (ip) hop.ip = ip;
}

/** Tokens with no CFWS between them. */
function takeWord(cursor: Cursor, clausesEnd: number): string {
  const start = cursor.position;
  cursor.advance(1);
  cursor.takeWhile((token) => !token.spaced && token.kind !== ';' && token.start < clausesEnd);
  return cursor.since(start).asWritten;
}

/** Each clause is a keyword and the word after it. Of a repeated clause the first counts. */
function readClauses(tokens: Span, clausesEnd: number): Received {
  const hop: Received = {};
  const notes: string[] = [];
  let clientName = '';
  let clause: Clause | undefined;
  for (const cursor = new Cursor(tokens); ; ) {
    if (clause === 'from') for (const { value } of cursor.peek().comments) notes.push(value);
    if (cursor.peek().start >= clausesEnd) break;
    if (cursor.take(';')) continue;
    const word = takeWord(cursor, clausesEnd);
    const keyword = CLAUSES.find((name) => name.length === word.length && name === lowerAscii(word));
    if (keyword) clause = keyword;
    else if (clause && !(clause in hop)) {
      hop[clause] = word.replace(/^<|>?,?$/g, '');
      if (clause === 'from') clientName = word;
    } else if (clause === 'from') notes.push(word);
    // Exchange writes "with Microsoft SMTP Server".
    else if (clause === 'with' && hop.with === 'Microsoft') hop.with += ` ${word}`;
  }
  readClientNotes(hop, clientName, notes);
  return hop;
}

export function readReceived(text: string, dialect: Dialect): Received {
  const tokens = scanForValue(text);
  const { clausesEnd, dateStart } = splitReceived(tokens);
  const hop = readClauses(tokens, clausesEnd);
  const date = readDate(text.slice(dateStart), dialect) ?? readDate(text.slice(findUnmarkedDate(text)), dialect);
  if (date) hop.date = date;
  return hop;
}
