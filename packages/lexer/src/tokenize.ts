import type { Parsed } from './diagnostic.js';
import type { ParseOptions } from './dialect.js';
import { Report } from './report.js';
import type { CodeOf } from './rule.js';
import type * as rules from './rules.js';
import type { LexemeKind } from './tokens/lexeme.js';
import { scan } from './tokens/scan.js';

export type LexerCode = CodeOf<typeof rules>;

export interface Token {
  type: 'atom' | 'quoted-string' | 'domain-literal' | 'comment' | 'special' | 'white-space' | 'invalid';
  /** A quoted string or comment without its marks, folds and backslashes; any other token as written. */
  value: string;
  start: number;
  /** Exclusive. */
  end: number;
}

const TYPES: Partial<Record<LexemeKind, Token['type']>> = {
  atom: 'atom',
  quoted: 'quoted-string',
  literal: 'domain-literal',
  stray: 'invalid',
};

/**
 * Splits a structured field body into the tokens of RFC 5322 §3.2. Their spans cover the text without a gap.
 * @example tokenize('ann(work)@example.org').value[1].value; // 'work'
 */
export function tokenize(text: string, options?: ParseOptions): Parsed<Token[], LexerCode> {
  const report = new Report(options);
  const tokens: Token[] = [];
  function push(type: Token['type'], { value, start, end }: Omit<Token, 'type'>): void {
    const lastEnd = tokens.at(-1)?.end ?? 0;
    if (lastEnd < start)
      tokens.push({ type: 'white-space', value: text.slice(lastEnd, start), start: lastEnd, end: start });
    if (start < end) tokens.push({ type, value, start, end });
  }
  for (const lexeme of scan(report, text).source.tokens) {
    for (const comment of lexeme.comments) push('comment', comment);
    push(TYPES[lexeme.kind] ?? 'special', lexeme);
  }
  return report.result(tokens);
}
