import { type DateTime, parseDateTime } from '@imf/datetime';
import type { Dialect } from '@imf/lexer';
import { type Lexeme, lowerAscii } from '@imf/lexer/internal';
import { scanQuietly } from './quietly.js';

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

// Old hosts left out the semicolon.
const TRAILING_DATE = /(?:\b[A-Z][a-z]{2},? {1,2})?\b\d\d?[ -][A-Za-z]{3}[ -]\d{2,4} {1,3}\d\d?:?\d\d/;

const isIp = (word: string): boolean =>
  /^(\d{1,3}\.){3}\d{1,3}$|^[\da-f]{0,4}(:[\da-f]{0,4}){2,7}((\.\d{1,3}){3})?$/i.test(word);

/** Reads what hosts note about the client: `(name [192.0.2.1] helo=name)`. A later address is the connection's. */
function readClientNotes(hop: Received, notes: string[]): void {
  const text = notes.slice(1).join(')(');
  const helo = /\b(?:helo|ehlo|lhlo)[ =]+([^\s()]+)/i.exec(text);
  if (helo) hop.helo = helo[1];
  const words = `${helo ? text.replace(helo[0], ' ') : text} ${notes[0]}`.split(/[\s()[\]@,=]+/);
  const ip = words.map((word) => word.replace(/^IPv6:/i, '').replace(/^([\d.]+\.\d+):\d+$/, '$1')).find(isIp);
  if (ip) hop.ip = ip;
}

/** The index of the semicolon before the date, or -1. */
export const findDateSemicolon = (tokens: Lexeme[]): number => tokens.findLastIndex((token) => token.kind === ';');

/** Where the clauses of a Received field end, and where its date starts. */
export function splitReceived(
  text: string,
  tokens = scanQuietly(text).tokens,
): [clausesEnd: number, dateStart: number] {
  const semicolon = tokens[findDateSemicolon(tokens)];
  if (semicolon) return [semicolon.start, semicolon.end];
  const start = TRAILING_DATE.exec(text)?.index ?? text.length;
  return [start, start];
}

/** Reads the clauses as hosts write them, which is often not as the grammar has them. */
export function readReceived(text: string, dialect: Dialect): Received {
  const { tokens } = scanQuietly(text);
  const [clausesEnd, dateStart] = splitReceived(text, tokens);
  const hop: Received = {};
  const notes = [''];
  let clause: Clause | undefined;
  let taken = true;
  for (let index = 0; index < tokens.length; ) {
    const first = tokens[index++];
    if (clause === 'from') for (const comment of first.comments) notes.push(comment.value);
    if (first.start >= clausesEnd) break;
    if (first.kind === ';') continue;
    while (!tokens[index].spaced && tokens[index].start < clausesEnd && tokens[index].kind !== ';') index++;
    const word = text.slice(first.start, tokens[index - 1].end);
    const keyword = CLAUSES.find((name) => name.length === word.length && name === lowerAscii(word));
    if (keyword) {
      clause = keyword;
      taken = keyword in hop;
    } else if (clause && !taken) {
      hop[clause] = word.replace(/^<|>?,?$/g, '');
      if (clause === 'from') notes[0] = word;
      taken = true;
    } else if (clause === 'from') notes.push(word);
    // Exchange writes "with Microsoft SMTP Server".
    else if (clause === 'with' && hop.with === 'Microsoft') hop.with += ` ${word}`;
  }
  readClientNotes(hop, notes);
  const dateAt = (start: number): DateTime | undefined => parseDateTime(text.slice(start), { dialect }).value;
  const date = dateAt(dateStart) ?? dateAt(TRAILING_DATE.exec(text)?.index ?? text.length);
  if (date) hop.date = date;
  return hop;
}
