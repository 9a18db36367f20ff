// What stands between two separators: one mailbox, unless a comma is missing.
import {
  findKind,
  flag,
  isSpace,
  isWord,
  type Lexeme,
  readPhrase,
  type Source,
  unexpectedText,
} from '@imf/lexer/internal';
import * as rules from '../rules.js';
import type { Mailbox } from '../types.js';
import { type Reading, readAddrSpec, skipDotted } from './addr-spec.js';
import { readAngleAddr } from './angle-addr.js';
import { attachComments } from './comments.js';

/** The bracket that opens the address, or -1: in `Ann <Lee> <a@x>` it is the second. */
function findOpenBracket(tokens: Lexeme[], from: number, to: number): number {
  const first = findKind(tokens, '<', from, to);
  if (first < 0) return first;
  // In `a@x(<b@y>` the bracket follows damage, and never supplies the address.
  const at = findKind(tokens, '@', from, first);
  if (at > from) {
    const end = skipDotted(tokens, at + 1, first, 'literal');
    const { kind } = tokens[end];
    const touches = end + 1 === first && !tokens[first].spaced && !isWord(tokens[end]);
    if (end < first && (kind === 'stray' || kind === '>' || touches)) return -1;
  }
  let open = Math.max(first, findKind(tokens, '@', first, to));
  while (tokens[open].kind !== '<' || (open > first && tokens[open - 1].kind === '<')) open--;
  return open;
}

/** name-addr = [display-name] angle-addr */
function readNameAddr(source: Source, from: number, open: number, to: number): Reading {
  if (open === from) flag(source, rules.missingName, open);
  const name = open > from ? readPhrase(source, from, open) : '';
  const reading = readAngleAddr(source, open, to);
  if (reading[0]) reading[0].name = name;
  return reading;
}

/** An addr-spec. Words that white space parts from it are a name, as in `Ann Lee ann@example.org`. */
function readBare(source: Source, from: number, to: number): Reading {
  const { tokens } = source;
  let start = findKind(tokens, '@', from, to) - 1;
  while (start > from && !(tokens[start].spaced && isWord(tokens[start]) && tokens[start - 1].kind !== '.')) start--;
  if (start <= from || !isSpace(source.text.charCodeAt(tokens[start].start - 1))) return readAddrSpec(source, from, to);
  const reading = readAddrSpec(source, start, to);
  flag(source, rules.missingBrackets, start, reading[1]);
  if (reading[0]) reading[0].name = readPhrase(source, from, start);
  return reading;
}

/** mailbox = name-addr / addr-spec */
export function readMember(source: Source, from: number, to: number, add: (mailbox: Mailbox) => void): void {
  const { tokens, text } = source;
  let lastAt = to;
  while (lastAt > from && tokens[lastAt].kind !== '@') lastAt--;
  for (let open = findOpenBracket(tokens, from, to); from < to; ) {
    if (open >= 0 && open < from) open = findOpenBracket(tokens, from, to);
    const [mailbox, next] = open < 0 ? readBare(source, from, to) : readNameAddr(source, from, open, to);
    const token = tokens[next];
    const apart = open >= 0 || isSpace(text.charCodeAt(token.start - 1));
    const another = next < lastAt && apart && (isWord(token) || token.kind === '<');
    if (next < to) {
      if (another) flag(source, rules.missingComma, next);
      else flag(source, token.kind === '>' ? rules.unbalancedBracket : unexpectedText, next, to);
    }
    if (mailbox) {
      // Words after an address that has no name are its name, as in `<a@x> Ann`.
      if (next < to && !another && apart && tokens.slice(next, to).every(isWord))
        mailbox.name ||= readPhrase(source, next, to);
      attachComments(source, mailbox, from, next);
      add(mailbox);
    }
    from = another ? next : to;
  }
}
