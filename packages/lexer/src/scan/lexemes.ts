import { ATEXT, ATOM_724, ATOM_733, skipClass } from '../characters.js';
import { NONE, type Report } from '../report.js';
import * as rules from '../rules.js';
import { findClose, readEnclosed, type Unclosed } from './enclosed.js';
import { skipFws } from './white-space.js';

export interface Comment {
  value: string;
  start: number;
  end: number;
}

/** A token, with the CFWS before it. */
export interface Lexeme {
  /** A `stray` has been reported already. Every list closes with `end`. */
  kind: 'atom' | 'quoted' | 'literal' | 'stray' | 'end' | '<' | '>' | '@' | ',' | ';' | ':' | '.';
  value: string;
  start: number;
  end: number;
  /** Whether white space or a comment comes before it. */
  spaced: boolean;
  comments: readonly Comment[];
}

/** A structured field body under parse. */
export interface Source {
  report: Report;
  text: string;
  tokens: Lexeme[];
}

/** More tokens of one character in a row than any grammar can nest. */
const MAX_RUN = 256;

export const isWord = (token: Lexeme): boolean => token.kind === 'atom' || token.kind === 'quoted';

/** Reports text beyond ASCII, once. */
export function checkNonAscii(report: Report, text: string): void {
  const run = /[^\0-\x7f]+/.exec(text);
  if (!run || report.inMessage) return;
  report.add(report.utf8 ? rules.utf8Text : rules.nonAscii, run.index, run.index + run[0].length);
}

/**
 * Splits a structured field body (RFC 5322 §3.2). An opening mark that is never closed is one stray character, so
 * that it does not swallow the rest. Whatever the sticky `opaque` matches is taken as one atom.
 */
export function scan(report: Report, text: string, opaque?: RegExp): Source {
  const atomClass = report.dialect === 'rfc724' ? ATOM_724 : report.dialect === 'rfc733' ? ATOM_733 : ATEXT;
  const tokens: Lexeme[] = [];
  const unclosed: Unclosed = {};
  let comments: Comment[] | undefined;
  let previousEnd = 0;
  checkNonAscii(report, text);
  for (let index = 0; ; ) {
    const start = skipFws(report, text, index);
    let kind: Lexeme['kind'] = 'atom';
    index = skipClass(text, start, atomClass);
    if (opaque) {
      opaque.lastIndex = start;
      if (opaque.test(text) && opaque.lastIndex > index) {
        index = opaque.lastIndex;
        report.add(rules.specialInPhrase, start, index);
      }
    }
    let value = text.slice(start, index);
    if (start === text.length) kind = 'end';
    else if (!value) {
      value = text[index++];
      kind = '<>@,;:.'.includes(value) ? (value as Lexeme['kind']) : 'stray';
      const close = '("['.includes(value) ? findClose(report, text, start, unclosed) : -1;
      if (close > 0) {
        index = close;
        const content = readEnclosed(report, text, start, close);
        if (value === '(') {
          comments ??= [];
          comments.push({ value: content, start, end: close });
          continue;
        }
        kind = value === '"' ? 'quoted' : 'literal';
        value = value === '"' ? content : `[${content}]`;
      } else if (
        tokens.length > MAX_RUN &&
        tokens[tokens.length - MAX_RUN].start === start - MAX_RUN &&
        text[index] === value
      ) {
        // Deep in a hostile text, a run of one character is one token. Its last stays apart, since it may open something.
        while (text[index + 1] === value && (value !== '(' || unclosed.marks?.[index])) index++;
        value = text.slice(start, index);
        if (kind === 'stray') report.add(rules.strayCharacter, start, index);
      } else if (kind === 'stray' && tokens.at(-1)?.kind !== kind) {
        report.add(
          value === '(' ? rules.unclosedComment : value === '"' ? rules.unclosedQuote : rules.strayCharacter,
          start,
          index,
        );
      }
    }
    tokens.push({ kind, value, start, end: index, spaced: start > previousEnd, comments: comments ?? NONE });
    if (kind === 'end') return { report, text, tokens };
    comments = undefined;
    previousEnd = index;
  }
}
