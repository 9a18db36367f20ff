import type { Budget } from '../limits.js';
import { inPieces, piecesOf } from '../strings.js';

const SPECIAL = /[&<>"]/;
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escapeHtml = (text: string): string =>
  SPECIAL.test(text) ? inPieces(text, (piece) => piece.replace(/[&<>"]/g, (char) => ESCAPES[char])) : text;

/** HTML that is being written, within the limit on its size. */
export class Output {
  readonly #pieces: string[] = [];
  readonly #budget: Budget;
  #size = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  /** Gives the place of the markup, for `replace`. */
  add(markup: string): number {
    this.#size += markup.length;
    this.#budget.checkSize(this.#size);
    return this.#pieces.push(markup) - 1;
  }

  addText(text: string): void {
    if (!SPECIAL.test(text)) this.add(text);
    else for (const piece of piecesOf(text)) this.add(escapeHtml(piece));
  }

  replace(place: number, markup: string): void {
    this.#pieces[place] = markup;
  }

  toString(): string {
    return this.#pieces.join('');
  }
}
