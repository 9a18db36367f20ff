// Splits a date into pieces. They are finer than atoms, since §4.3 allows `1Jan2001`.
import { checkNonAscii, Enclosures, type Report, skipFws } from '@imf/lexer/internal';

/** A run of digits, a run of letters or one other character. The one at the end of the text is empty. */
export interface Piece {
  /** In lower case. */
  text: string;
  isNumber: boolean;
  isWord: boolean;
  start: number;
  end: number;
  /** Where the CFWS before it starts: `start`, if there is none. */
  gap: number;
  afterComment: boolean;
  /** Whether that CFWS has white space outside its comments. */
  afterSpace: boolean;
}

/** More than any date has. What follows is junk, and need not be split. */
const MAX_PIECES = 64;

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
const isAsciiLetter = (code: number): boolean => (code >= 0x41 && code <= 0x5a) || (code >= 0x61 && code <= 0x7a);
const isLetter = (code: number): boolean =>
  isAsciiLetter(code) || (code > 0x7f && /[\p{L}\p{M}]/u.test(String.fromCharCode(code)));

function endOfPiece(source: string, start: number): number {
  const first = source.charCodeAt(start);
  let end = Math.min(start + 1, source.length);
  if (isDigit(first)) while (isDigit(source.charCodeAt(end))) end++;
  if (isLetter(first)) while (isLetter(source.charCodeAt(end))) end++;
  return end;
}

export function splitPieces(report: Report, source: string): Piece[] {
  const enclosures = new Enclosures(report, source);

  /** The piece after the CFWS that starts at `gap`. */
  function readPiece(gap: number): Piece {
    let start = skipFws(report, source, gap);
    let afterSpace = start > gap;
    let afterComment = false;
    while (source[start] === '(') {
      const commentEnd = enclosures.findEnd(start);
      if (commentEnd < 0) break;
      enclosures.read(start, commentEnd);
      start = skipFws(report, source, commentEnd);
      afterComment = true;
      afterSpace ||= start > commentEnd;
    }
    const end = endOfPiece(source, start);
    const isNumber = isDigit(source.charCodeAt(start));
    const isWord = isLetter(source.charCodeAt(start));
    const text = isWord ? source.slice(start, end).toLowerCase() : source.slice(start, end);
    return { text, isNumber, isWord, start, end, gap, afterComment, afterSpace };
  }

  checkNonAscii(report, source);
  let last = readPiece(0);
  const pieces = [last];
  while (last.text && pieces.length < MAX_PIECES) {
    last = readPiece(last.end);
    pieces.push(last);
  }
  return pieces;
}
