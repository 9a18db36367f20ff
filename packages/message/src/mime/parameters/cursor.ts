import { Enclosures, isSpace, trimSpace, valueOnlyReport } from '@imf/lexer/internal';
import type { Range } from '../../bytes/range.js';

/** token = 1*<any CHAR except SPACE, CTLs, or tspecials> */
const TOKEN = /[^\0- ()<>@,;:\\"/[\]?=\x7f]*/y;
/** What broken text runs to: a semicolon, or the next `name=`. */
const NEXT_PARAMETER = /;|[ \t][A-Za-z][\w*-]*=|$/g;

/** A quote that ends a value, or else the start of another parameter. */
const CLOSING_QUOTE = /"(?=[ \t]{0,9}(?:;|$))|(?<![\w*-])[\w*-]{1,40}=/g;

/** Steps through the text of a MIME field, whose tokens are not those of RFC 5322. It skips CFWS by itself. */
export class ParameterCursor {
  readonly text: string;
  index = 0;
  /** The first text that the grammar does not allow. */
  fault: Range | undefined;
  isMisspelt = false;
  readonly #enclosures: Enclosures;

  constructor(text: string) {
    this.text = text;
    this.#enclosures = new Enclosures(valueOnlyReport(), text);
  }

  /** The next character, or `undefined` at the end. */
  peek(): string | undefined {
    const { text } = this;
    for (;;) {
      while (isSpace(text.charCodeAt(this.index))) this.index++;
      const commentEnd = text[this.index] === '(' ? this.#enclosures.findEnd(this.index) : -1;
      if (commentEnd < 0) return text[this.index];
      this.index = commentEnd;
    }
  }

  get atSeparator(): boolean {
    return (this.peek() ?? ';') === ';';
  }

  take(char: string): boolean {
    const found = this.peek() === char;
    if (found) this.index++;
    return found;
  }

  /** `''` if there is none. */
  takeToken(): string {
    this.peek();
    const start = this.index;
    TOKEN.lastIndex = start;
    TOKEN.test(this.text);
    this.index = TOKEN.lastIndex;
    return this.text.slice(start, this.index);
  }

  /** The content of the quoted string here, or `undefined` if it is never closed. */
  takeQuoted(): string | undefined {
    const start = this.index;
    const end = this.#enclosures.findEnd(start);
    if (end < 0) return undefined;
    this.index = end;
    return this.#enclosures.read(start, end);
  }

  /** `"Firm "North" bill.pdf"`: the content from `start` to the last quote before the next parameter, if that is later. */
  takeToLastQuote(start: number): string | undefined {
    CLOSING_QUOTE.lastIndex = this.index;
    const found = CLOSING_QUOTE.exec(this.text);
    if (!found?.[0].startsWith('"')) return undefined;
    this.index = found.index + 1;
    this.flagSince(start);
    return this.text.slice(start + 1, found.index).replace(/\\"/g, '"');
  }

  /** Notes the text from `start` up to here as a fault. */
  flagSince(start: number): void {
    this.fault ??= { start, end: this.index };
  }

  /** Takes broken text from `start` up to the next parameter. */
  takeBroken(start: number): string {
    NEXT_PARAMETER.lastIndex = start;
    this.index = NEXT_PARAMETER.exec(this.text)?.index ?? this.text.length;
    this.flagSince(start);
    return trimSpace(this.text, start, this.index);
  }
}
