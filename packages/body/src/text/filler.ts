// Characters that are not seen as they are written. Newsletters put hundreds that draw nothing after their first line,
// to keep the rest out of a preview.

/** Soft hyphen, grapheme joiner, Hangul and Braille blanks, zero-width space, word joiner and byte order mark. */
const NEVER_SEEN = /\xad|\u034f|\u3164|\u2800|\u200b|\u2060|\ufeff/g;

/** A joiner belongs to a word or an emoji only if it follows a part of one. */
const IDLE_JOINERS = /(?<![^\s\0-\x7f])(?:\u200c|\u200d)+|(?:\u200c|\u200d){2,}/g;

const MAY_HAVE_FILLER = /[\u034f\xad\u3164\u2800\u200b-\u200d\u2060\ufeff]/;

export function withoutFiller(text: string): string {
  if (!MAY_HAVE_FILLER.test(text)) return text;
  // The spaces between the invisible characters are filler too.
  return text
    .replace(NEVER_SEEN, '')
    .replace(IDLE_JOINERS, '')
    .replace(/[\xa0\u2007][ \xa0\u2007]+/g, ' ');
}
