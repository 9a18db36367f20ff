import type { Report, Rule } from '@imf/lexer/internal';
import { type Piece, splitPieces } from './pieces.js';

/** Steps through the pieces of a date. At the end it stays on the last one. */
export class Cursor {
  readonly report: Report;
  readonly source: string;
  readonly #pieces: Piece[];
  #index = 0;

  constructor(report: Report, source: string) {
    this.report = report;
    this.source = source;
    this.#pieces = splitPieces(report, source);
  }

  peek(ahead = 0): Piece {
    return this.#pieces[Math.min(this.#index + ahead, this.#pieces.length - 1)];
  }

  /** The piece that was taken last. */
  get previous(): Piece {
    return this.peek(-1);
  }

  next(): Piece {
    this.#index++;
    return this.previous;
  }

  /** Takes the next piece if it is that text. */
  take(text: string): Piece | undefined {
    return this.peek().text === text ? this.next() : undefined;
  }

  takeOneOf(texts: readonly string[]): Piece | undefined {
    return texts.includes(this.peek().text) ? this.next() : undefined;
  }

  takeNumber(): Piece | undefined {
    return this.peek().isNumber ? this.next() : undefined;
  }

  /** Takes the next piece but for its last two characters, which become the next piece. */
  takeAllButTwo(): Piece {
    const whole = this.peek();
    const start = whole.end - 2;
    const noGap = { gap: start, afterComment: false, afterSpace: false };
    this.#pieces[this.#index] = { ...whole, ...noGap, text: whole.text.slice(-2), start };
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
