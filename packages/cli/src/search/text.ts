// Compares text as a search box does: without regard to case, accents or the kind of white space.
import { QueryError } from './query.js';

/** Most text is nearly all ASCII, which needs no normalising. */
const NOT_ASCII = /[^\0-\x7f]+/g;

/** A combining accent, a soft hyphen or a space of no width. */
const ACCENT_OR_UNSEEN = /[\u0300-\u036f\u00ad\u200b]/g;

export function normalise(text: string): string {
  return text.replace(NOT_ASCII, (run) => run.normalize('NFKD').replace(ACCENT_OR_UNSEEN, '')).toLowerCase();
}

/** A letter or digit of a script that puts spaces between words. */
const IN_WORD = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d]/u;

/** More would let the pattern backtrack for long. */
const MAX_WILDCARDS = 2;
const REST_OF_WORD = '[\\p{L}\\p{N}]{0,40}';

// `bob@example.com` is not in `alice.bob@example.com` or `bob@example.com.au`.
const ADDRESS_START = /(?<![\w+-]|\w\.)/.source;
const ADDRESS_END = /(?![\w-]|\.\w)/.source;

export type TextTest = (text: string | undefined) => boolean;

const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** The pieces between its stars. */
function splitAtWildcards(value: string): string[] {
  const pieces = normalise(value).trim().split(/\*+/);
  if (!pieces.join('').trim()) throw new QueryError(`"${value}" has nothing to look for`);
  return pieces;
}

/** A `*` stands for any text, as in `*.pdf`. */
export function containing(value: string): TextTest {
  const pieces = splitAtWildcards(value);
  return (text) => {
    if (text === undefined) return false;
    const plain = normalise(text);
    let from = 0;
    return pieces.every((piece) => {
      const found = plain.indexOf(piece, from);
      from = found + piece.length;
      return found >= 0;
    });
  };
}

export const isWholeAddress = (value: string): boolean => /^[^\s@*<]+@[^\s@*]+\.[^\s@*.>]+$/.test(value);

/** Whole words, so that `cat` does not find `education`. A `*` stands for the rest of a word. */
export function havingWords(value: string): TextTest {
  const pieces = splitAtWildcards(value);
  // A star at either end only lifts the need for the word to end there.
  const inner = pieces.filter(Boolean);
  if (inner.length > MAX_WILDCARDS + 1)
    throw new QueryError(`"${value}" has more than ${MAX_WILDCARDS} stars inside it`);
  const words = inner.map((piece) => escapePattern(piece).replace(/\s+/g, '[\\s>]+')).join(REST_OF_WORD);
  const before = IN_WORD.test(pieces[0][0] ?? '') ? `(?<!${IN_WORD.source})` : '';
  const after = IN_WORD.test(pieces[pieces.length - 1].at(-1) ?? '') ? `(?!${IN_WORD.source})` : '';
  const source = isWholeAddress(value) ? ADDRESS_START + words + ADDRESS_END : before + words + after;
  const pattern = new RegExp(source, 'u');
  // The pattern is slow to fail, so one of its words is looked for first.
  const [word] = inner.flatMap((piece) => piece.split(/\s+/)).sort((a, b) => b.length - a.length);
  return (text) => {
    const plain = normalise(text ?? '');
    return plain.includes(word) && pattern.test(plain);
  };
}
