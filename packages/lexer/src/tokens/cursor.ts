import type { Lexeme, LexemeKind } from './lexeme.js';
import type { Span } from './span.js';

/** Steps through a span. A production takes its tokens, and leaves the cursor after them. */
export class Cursor {
  readonly span: Span;
  /** An offset into the span. */
  position = 0;

  constructor(span: Span) {
    this.span = span;
  }

  get atEnd(): boolean {
    return this.position >= this.span.length;
  }

  /** What has not been taken yet. */
  get rest(): Span {
    return this.span.slice(this.position);
  }

  /** At the end, this is the token after the span. */
  peek(): Lexeme {
    return this.span.token(this.position);
  }

  isAt(kind: LexemeKind): boolean {
    return !this.atEnd && this.peek().kind === kind;
  }

  /** Takes that many tokens. */
  advance(count: number): Span {
    this.position += count;
    return this.since(this.position - count);
  }

  /** Takes the next token if it is of that kind. */
  take(kind: LexemeKind): Span | undefined {
    return this.isAt(kind) ? this.advance(1) : undefined;
  }

  takeWhile(test: (token: Lexeme) => boolean): Span {
    const start = this.position;
    while (!this.atEnd && test(this.peek())) this.position++;
    return this.since(start);
  }

  takeRest(): Span {
    return this.advance(this.span.length - this.position);
  }

  /** What was taken since an earlier position. */
  since(position: number): Span {
    return this.span.slice(position, this.position);
  }
}
