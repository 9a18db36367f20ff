// Helpers over a range of tokens: `from` is inside it and `to` is not.
import type { Rule } from '../report.js';
import type { Lexeme, Source } from './lexemes.js';

/** The first token of a kind in the range, or -1. */
export function findKind(tokens: Lexeme[], kind: Lexeme['kind'], from: number, to: number): number {
  for (let index = from; index < to; index++) if (tokens[index].kind === kind) return index;
  return -1;
}

/** Reports a range, unless a stray character in it is the cause and has been reported. */
export function flag({ report, tokens }: Source, rule: Rule, from: number, to = from + 1): void {
  if (findKind(tokens, 'stray', from, to) < 0) report.add(rule, tokens[from].start, tokens[Math.max(from, to - 1)].end);
}

/** The values of the range, with one space wherever CFWS stood if `spaces` is set. */
export function joinValues(tokens: Lexeme[], from: number, to: number, spaces?: boolean): string {
  let text = '';
  for (let index = from; index < to; index++) {
    const token = tokens[index];
    text += spaces && token.spaced && index > from ? ` ${token.value}` : token.value;
  }
  return text;
}
