import type { Report } from '../report.js';
import type { Rule } from '../rule.js';
import type { Lexeme, LexemeKind, Source } from './lexeme.js';

/** A run of tokens, used as a slice of an array is. Offsets count from its first token. */
export class Span {
  readonly source: Source;
  readonly length: number;
  readonly #tokens: Lexeme[];
  readonly #from: number;

  constructor(source: Source, from: number, to: number) {
    this.source = source;
    this.length = to - from;
    this.#tokens = source.tokens;
    this.#from = from;
  }

  get report(): Report {
    return this.source.report;
  }

  get isEmpty(): boolean {
    return this.length === 0;
  }

  /** The offset may be outside the span: `length` gives the token after it, which is always there. */
  token(offset: number): Lexeme {
    return this.#tokens[this.#from + offset];
  }

  /** `undefined` outside the whole field. */
  kind(offset: number): LexemeKind | undefined {
    return this.#from + offset < 0 ? undefined : this.token(offset)?.kind;
  }

  slice(start: number, end = this.length): Span {
    return new Span(this.source, this.#from + start, this.#from + end);
  }

  /** The span of one token. */
  only(offset: number): Span {
    return this.slice(offset, offset + 1);
  }

  /** The offset of the first token of a kind, or -1. */
  indexOf(kind: LexemeKind, start = 0): number {
    for (let offset = start; offset < this.length; offset++) if (this.token(offset).kind === kind) return offset;
    return -1;
  }

  lastIndexOf(kind: LexemeKind): number {
    let offset = this.length - 1;
    while (offset >= 0 && this.token(offset).kind !== kind) offset--;
    return offset;
  }

  has(kind: LexemeKind): boolean {
    return this.indexOf(kind) >= 0;
  }

  findIndex(test: (token: Lexeme, offset: number) => boolean): number {
    for (let offset = 0; offset < this.length; offset++) if (test(this.token(offset), offset)) return offset;
    return -1;
  }

  some(test: (token: Lexeme, offset: number) => boolean): boolean {
    return this.findIndex(test) >= 0;
  }

  every(test: (token: Lexeme) => boolean): boolean {
    return !this.some((token) => !test(token));
  }

  /** The runs between the tokens of a kind, empty ones too. */
  split(kind: LexemeKind): Span[] {
    const runs: Span[] = [];
    let start = 0;
    for (let end = this.indexOf(kind); end >= 0; end = this.indexOf(kind, start)) {
      runs.push(this.slice(start, end));
      start = end + 1;
    }
    runs.push(this.slice(start));
    return runs;
  }

  /** The values of the tokens, with `gap` wherever CFWS stood between two. */
  join(gap: '' | ' ' = ''): string {
    let text = '';
    for (let offset = 0; offset < this.length; offset++) {
      const { spaced, value } = this.token(offset);
      text += spaced && offset > 0 ? gap + value : value;
    }
    return text;
  }

  /** The text as it stands in the field. */
  get asWritten(): string {
    return this.isEmpty ? '' : this.source.text.slice(this.token(0).start, this.token(this.length - 1).end);
  }

  /** Reports these tokens, or for an empty span the next one. A stray among them is the cause, and has been reported. */
  flag(rule: Rule): void {
    if (!this.has('stray')) this.report.add(rule, this.token(0).start, this.token(Math.max(0, this.length - 1)).end);
  }

  /** Reports the whole field body, with its white space and comments. */
  flagField(rule: Rule): void {
    this.report.add(rule, 0, this.source.text.length);
  }
}
