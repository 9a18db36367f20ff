// Compares text as a search box does: without regard to case, accents or the kind of white space.

const NOT_ASCII = /[^\0-\x7f]/;

export function normalise(text: string): string {
  const plain = NOT_ASCII.test(text) ? text.normalize('NFKD').replace(/[\u0300-\u036f\u00ad\u200b]/g, '') : text;
  return plain.toLowerCase();
}

/** A letter or digit of a script that puts spaces between words. */
const IN_WORD = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d]/u;

export type TextTest = (text: string | undefined) => boolean;

export function containing(value: string): TextTest {
  const wanted = normalise(value);
  return (text) => text !== undefined && normalise(text).includes(wanted);
}

/** Whole words, so that `cat` does not find `education`. */
export function havingWords(value: string): TextTest {
  const wanted = normalise(value).trim();
  const words = wanted.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/\s+/g, '[\\s>]+');
  const before = IN_WORD.test(wanted[0] ?? '') ? `(?<!${IN_WORD.source})` : '';
  const after = IN_WORD.test(wanted.at(-1) ?? '') ? `(?!${IN_WORD.source})` : '';
  const pattern = new RegExp(before + words + after, 'u');
  return (text) => text !== undefined && pattern.test(normalise(text));
}
