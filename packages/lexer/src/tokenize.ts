import type { Parsed } from './diagnostic.js';
import type { ParseOptions } from './dialect.js';
import { type CodeOf, Report } from './report.js';
import type * as rules from './rules.js';
import { type Lexeme, scan } from './scan/lexemes.js';

export type LexerCode = CodeOf<typeof rules>;

export interface Token {
  type: 'atom' | 'quoted-string' | 'domain-literal' | 'comment' | 'special' | 'white-space' | 'invalid';
  /** A quoted string or comment without its marks, folds and backslashes; any other token as written. */
  value: string;
  start: number;
  /** Exclusive. */
  end: number;
}

const TYPES: Partial<Record<Lexeme['kind'], Token['type']>> = {
  atom: 'atom',
  quoted: 'quoted-string',
  literal: 'domain-literal',
  stray: 'invalid',
};

/** Splits a structured field body into the tokens of RFC 5322 §3.2. Their spans cover the text without a gap. */
export function tokenize(text: string, options?: ParseOptions): Parsed<Token[], LexerCode> {
  const report = new Report(options);
  const tokens: Token[] = [];
  const push = (type: Token['type'] | undefined, { value, start, end }: Omit<Token, 'type'>): void => {
    const gap = tokens.at(-1)?.end ?? 0;
    if (gap < start) tokens.push({ type: 'white-space', value: text.slice(gap, start), start: gap, end: start });
    if (start < end) tokens.push({ type: type ?? 'special', value, start, end });
  };
  for (const lexeme of scan(report, text).tokens) {
    for (const comment of lexeme.comments) push('comment', comment);
    push(TYPES[lexeme.kind], lexeme);
  }
  return report.result(tokens);
}
