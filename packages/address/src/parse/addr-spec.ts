import { findKind, flag, joinValues, type Lexeme, type Source } from '@imf/lexer/internal';
import { createMailbox } from '../mailbox.js';
import * as rules from '../rules.js';
import type { Mailbox } from '../types.js';

/** What was read, and the first token after it. */
export type Reading = [mailbox: Mailbox | undefined, next: number];

/** The end of a run of dots and the atoms between them. A local part also takes `quoted`, a domain `literal`. */
export function skipDotted(tokens: Lexeme[], from: number, to: number, other: 'quoted' | 'literal'): number {
  let index = from;
  for (; index < to; index++) {
    const { kind } = tokens[index];
    if (kind !== '.' && ((kind !== 'atom' && kind !== other) || (index > from && tokens[index - 1].kind !== '.')))
      break;
  }
  return index;
}

/** Judges such a run: dot-atom, or obs-local-part = word *("." word), or obs-domain = atom *("." atom) */
export function checkDotted(source: Source, from: number, to: number): void {
  const { tokens } = source;
  let spaced = false;
  for (let index = from; index < to; index++) {
    if (tokens[index].kind === '.' && ((index - from) % 2 === 0 || index === to - 1)) {
      flag(source, rules.misplacedDot, index);
      return;
    }
    spaced ||= index > from && tokens[index].spaced;
  }
  if (spaced) flag(source, rules.spaceAtDot, from, to);
  if (to - from === 1) return;
  if (findKind(tokens, 'quoted', from, to) >= 0) flag(source, rules.partlyQuoted, from, to);
  if (findKind(tokens, 'literal', from, to) >= 0) flag(source, rules.partlyLiteral, from, to);
}

export const isAtWord = (token: Lexeme): boolean => token.kind === 'atom' && /^at$/i.test(token.value);

/** An address with no `@`: `ann at example.org`, or the naked local part of RFC 7103 §7.1.7. */
function readWithoutAt(source: Source, from: number, to: number): Mailbox | undefined {
  const { tokens } = source;
  const end = skipDotted(tokens, from, to, 'quoted');
  const local = joinValues(tokens, from, end);
  if (tokens[from].kind === 'atom' && !local.includes('=?')) {
    if (end === to) {
      flag(source, rules.missingDomain, from, to);
      return createMailbox(local, '');
    }
    if (end + 1 < to && isAtWord(tokens[end]) && skipDotted(tokens, end + 1, to, 'literal') === to) {
      flag(source, rules.atWord, end);

      return createMailbox(local, joinValues(tokens, end + 1, to));
    }
  }
  flag(source, rules.notAnAddress, from, to);
  return undefined;
}

/** addr-spec = local-part "@" domain, at the start of a range that is not empty. */
export function readAddrSpec(source: Source, from: number, to: number): Reading {
  const { tokens } = source;
  let at = findKind(tokens, '@', from, to);
  if (at < 0) return [readWithoutAt(source, from, to), to];
  // Of several `@` in one run the last parts the address, as it does for a mail server.
  let end = at;
  while (end < to && tokens[end].kind === '@') {
    at = end;
    end = skipDotted(tokens, at + 1, to, 'literal');
  }
  while (tokens[from].kind === 'stray') from++;
  if (from === at || end === at + 1) {
    flag(source, from === at ? rules.invalidLocal : rules.missingDomain, from, end);
    return [undefined, to];
  }
  const dotted = skipDotted(tokens, from, at, 'quoted') === at;
  if (dotted) checkDotted(source, from, at);
  else flag(source, rules.invalidLocal, from, at);
  checkDotted(source, at + 1, end);
  return [createMailbox(joinValues(tokens, from, at, !dotted), joinValues(tokens, at + 1, end)), end];
}
