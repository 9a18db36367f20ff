// Words joined by dots, as a local part and a domain both are.
import type { Cursor, Span } from '@imf/lexer/internal';
import * as rules from '../rules.js';

/** Beside atoms, a local part may have quoted strings and a domain may have literals. */
export type DottedPart = 'local-part' | 'domain';

/** How many tokens at the start of a span are dots, and the words that they join. */
export function measureDotted(span: Span, part: DottedPart): number {
  const otherWord = part === 'domain' ? 'literal' : 'quoted';
  let length = 0;
  for (; length < span.length; length++) {
    const kind = span.kind(length);
    const isJoinedWord = (kind === 'atom' || kind === otherWord) && (length === 0 || span.kind(length - 1) === '.');
    if (kind !== '.' && !isJoinedWord) break;
  }
  return length;
}

export const isDotted = (span: Span, part: DottedPart): boolean => measureDotted(span, part) === span.length;

export const takeDotted = (cursor: Cursor, part: DottedPart): Span => cursor.advance(measureDotted(cursor.rest, part));

/** dot-atom, or obs-local-part = word *("." word), or obs-domain = atom *("." atom) */
export function checkDotted(run: Span): void {
  const misplaced = run.findIndex(
    ({ kind }, offset) => kind === '.' && (offset % 2 === 0 || offset === run.length - 1),
  );
  if (misplaced >= 0) {
    run.only(misplaced).flag(rules.misplacedDot);
    return;
  }
  if (run.length < 2) return;
  if (run.some(({ spaced }, offset) => spaced && offset > 0)) run.flag(rules.spaceAtDot);
  if (run.has('quoted')) run.flag(rules.partlyQuoted);
  if (run.has('literal')) run.flag(rules.partlyLiteral);
}
