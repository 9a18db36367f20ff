import { checkNonAscii, findClose, type Report, type Rule, readEnclosed, skipFws } from '@imf/lexer/internal';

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

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;

/** Steps through the pieces of a date. They are finer than atoms: §4.3 allows `1Jan2001`. */
export class Cursor {
  readonly report: Report;
  readonly source: string;
  readonly #pieces: Piece[] = [];
  #index = 0;

  constructor(report: Report, source: string) {
    this.report = report;
    this.source = source;
    checkNonAscii(report, source);
    const unclosed = {};

    for (let end = 0, text = ' '; text && this.#pieces.length < MAX_PIECES; ) {
      const gap = end;
      let start = skipFws(report, source, gap);
      let afterSpace = start > gap;
      let afterComment = false;
      while (source[start] === '(') {
        const close = findClose(report, source, start, unclosed);
        if (close < 0) break;
        readEnclosed(report, source, start, close);
        start = skipFws(report, source, close);
        afterComment = true;
        afterSpace ||= start > close;
      }
      const isNumber = isDigit(source.charCodeAt(start));
      const isWord = isLetter(source.charCodeAt(start));
      end = Math.min(start + 1, source.length);
      while (isNumber ? isDigit(source.charCodeAt(end)) : isWord && isLetter(source.charCodeAt(end))) end++;
      text = source.slice(start, end);
      if (isWord) text = text.toLowerCase();
      this.#pieces.push({ text, isNumber, isWord, start, end, gap, afterComment, afterSpace });
    }
  }

  peek(ahead = 0): Piece {
    return this.#pieces[Math.min(this.#index + ahead, this.#pieces.length - 1)];
  }

  next(): Piece {
    this.#index++;
    return this.peek(-1);
  }

  /** Takes the next piece if it is that text. */
  take(text: string): Piece | undefined {
    return this.peek().text === text ? this.next() : undefined;
  }

  /** Takes the next piece but for its last two characters, which become the next piece. */
  nextButTwo(): Piece {
    const whole = this.peek();
    const start = whole.end - 2;
    this.#pieces[this.#index] = {
      ...whole,
      text: whole.text.slice(-2),
      start,
      gap: start,
      afterComment: false,
      afterSpace: false,
    };
    return { ...whole, text: whole.text.slice(0, -2), end: start };
  }

  flag(rule: Rule, first: Piece, last = first): void {
    this.report.add(rule, first.start, last.end);
  }

  /** Reports the CFWS before a piece. */
  flagGap(rule: Rule, piece: Piece): void {
    this.report.add(rule, piece.gap, piece.start);
  }
}
