// Compares text as a search box does: without regard to case, accents or the kind of quote, dash or white space.
import { createFold, type Fold } from '../fold.js';
import { QueryError } from './query.js';

export const normalise: Fold = createFold();

/** A letter or digit of a script that puts spaces between words. */
const IN_WORD = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d]/u;

/** More would let the pattern backtrack for long. */
const MAX_WILDCARDS = 2;
/** V8 refuses a pattern with a longer text. */
const MAX_PHRASE_LENGTH = 32_767;
const REST_OF_WORD = '[\\p{L}\\p{N}]{0,40}';

// `bob@example.com` is not in `alice.bob@example.com` or `bob@example.com.au`.
const ADDRESS_START = /(?<![\w+-]|\w\.)/.source;
const ADDRESS_END = /(?![\w-]|\.\w)/.source;

/** These stand between words, so an address next to one is whole. */
const LONG_DASH = /[‒–—―]/g;

/** People type a dash as one hyphen or as two. */
const INNER_DASH = /(?<=[^-])--?(?=[^-])/g;

export type TextTest = (text: string | undefined) => boolean;

const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** A phrase may go on in the next line, after the marks of a quotation. */
const phrasePattern = (text: string): string =>
  escapePattern(text).replace(INNER_DASH, '--?').replace(/\s+/g, '[\\s>]+');

/** The pieces between its stars. */
export function splitAtWildcards(value: string): string[] {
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
  if (value.length > MAX_PHRASE_LENGTH)
    throw new QueryError(`a word or a phrase can have at most ${MAX_PHRASE_LENGTH} characters`);
  const pieces = splitAtWildcards(value);
  // A star at either end only lifts the need for the word to end there.
  const inner = pieces.filter(Boolean);
  if (inner.length > MAX_WILDCARDS + 1)
    throw new QueryError(`"${value}" has more than ${MAX_WILDCARDS} stars inside it`);
  const isAddress = isWholeAddress(value);
  const words = inner.map(isAddress ? escapePattern : phrasePattern).join(REST_OF_WORD);
  const before = IN_WORD.test(pieces[0][0] ?? '') ? `(?<!${IN_WORD.source})` : '';
  const after = IN_WORD.test(pieces[pieces.length - 1].at(-1) ?? '') ? `(?!${IN_WORD.source})` : '';
  const source = isAddress ? ADDRESS_START + words + ADDRESS_END : before + words + after;
  const pattern = new RegExp(source, 'u');
  // The pattern is slow to fail, so one of its words is looked for first.
  const [word] = inner.flatMap((piece) => piece.split(/[\s-]+/)).sort((a, b) => b.length - a.length);
  return (text = '') => {
    const plain = normalise(text);
    if (!plain.includes(word)) return false;
    return pattern.test(plain) || (isAddress && pattern.test(normalise(text.replace(LONG_DASH, ' '))));
  };
}
