// The terms of the index, and those that a text must have to match a value of a query. Both start from normalised text.
// SQLite's `ascii` tokenizer takes ASCII letters and digits, and all that is not ASCII, as the characters of a term.

/** Greek and Cyrillic letters, which a search matches as whole words, as it does ASCII. */
const SPACED = /[\u03b1-\u03c9\u0430-\u0481\u048a-\u052f]/.source;
/** Other alphabets, such as Arabic, Hebrew, Thai and the letters of Hangul. A search finds any part of their words. */
const ALPHABETIC = /[\u0531-\u167f\u1681-\u1dff]/.source;
/** Chinese and Japanese. */
const IDEOGRAPHIC = /[\u3005-\u3007\u3040-\ud7ff]/.source;

const RUN = new RegExp(`[a-z0-9]+|${SPACED}+|${ALPHABETIC}+|${IDEOGRAPHIC}+`, 'g');

/** It parts a term from the name of its operator, and is in no run. */
const OPERATOR_MARK = '§';

/** A term, or with `isStart` all those that start so. */
export interface Term {
  text: string;
  isStart: boolean;
}

const isWord = (run: string): boolean => run < '\u0531';
const gramLength = (run: string): number => (run < '\u2e80' ? 3 : 2);

/** A piece from each character on. The last ones are shorter, so that every short text starts one of them. */
function gramsOf(run: string): string[] {
  const length = gramLength(run);
  const grams: string[] = [];
  for (let index = 0; index < run.length; index++) grams.push(run.slice(index, index + length));
  return grams;
}

function gramsNeededFor(run: string): Term[] {
  const length = gramLength(run);
  if (run.length < length) return [{ text: run, isStart: true }];
  return gramsOf(run).flatMap((text) => (text.length === length ? { text, isStart: false } : []));
}

const runsOf = (text: string): string[] => text.match(RUN) ?? [];

/** For a text in which whole words are looked for. */
export const wordsOf = (text: string): string[] => runsOf(text).flatMap((run) => (isWord(run) ? run : gramsOf(run)));

/** For a text of which any part is looked for. */
export const partsOf = (text: string): string[] => runsOf(text).flatMap(gramsOf);

/** The tokenizer makes `wordsOf` the text from this. It is quicker than we are at finding the words of ASCII. */
export const forTokenizer = (text: string): string =>
  text.replace(/[^\x01-\x7f]+/g, (other) => ` ${wordsOf(other).join(' ')} `);

/** `pieces` are the texts between the stars of a value. A word that follows a star could end any term, and gives none. */
export function wordsNeededFor(pieces: string[]): Term[] {
  return pieces.flatMap((piece, index) =>
    [...piece.matchAll(RUN)].flatMap(({ 0: run, index: start }): Term[] => {
      if (!isWord(run)) return gramsNeededFor(run);
      const followsStar = start === 0 && index > 0;
      const precedesStar = start + run.length === piece.length && index < pieces.length - 1;
      return followsStar ? [] : [{ text: run, isStart: precedesStar }];
    }),
  );
}

export const partsNeededFor = (pieces: string[]): Term[] => pieces.flatMap(runsOf).flatMap(gramsNeededFor);

export const termOf = (operator: string, text: string): string => operator + OPERATOR_MARK + text;

/** A whole name, such as a folder's, as one term. */
export const asOneTerm = (name: string): string => name.replace(/[^a-z0-9\u0080-\ud7ff]/g, '');
