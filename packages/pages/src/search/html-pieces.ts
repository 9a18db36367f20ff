// Looks for a word in HTML source. Markup may cut the word into pieces, hide what lies between them and change their
// order. But each piece is still in the source, and markup touches it wherever it was cut.

const SPACES = /(?:\s|&nbsp;)*/.source;

/** A piece of text lies between tags, and one of an `alt` between quotes or, if it has none, after the `=`. */
const MARKUP_BEFORE = /(?:^|[>"'=])/.source;
const MARKUP_AFTER = /(?:[<>"']|$)/.source;
/** `alt=word`, which white space ends. Its own curly quotes and no-break spaces look like plain ones by now. */
const WITHIN_ALT = /alt\s{0,99}=[^>]{1,999}/.source;

const PIECE_START = new RegExp(`(?<=${MARKUP_BEFORE}${SPACES})`, 'y');
const PIECE_END = new RegExp(`${SPACES}${MARKUP_AFTER}|\\s(?<=${WITHIN_ALT})`, 'y');

const LETTERS_RAREST_FIRST = 'zqxjkvwyugbmpfhcdlsrnoiate';

function matchesAt(pattern: RegExp, source: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(source);
}

/** Whether the source has a piece of the key that holds the letter at `place`. */
function hasPiece(source: string, key: string, place: number): boolean {
  const letter = key[place];
  for (let index = source.indexOf(letter); index >= 0; index = source.indexOf(letter, index + 1)) {
    // Lay the key over the source at this letter, and find the stretch of it in which the two agree.
    const offset = index - place;
    let start = place;
    let end = place + 1;
    while (start > 0 && source[offset + start - 1] === key[start - 1]) start--;
    while (end < key.length && source[offset + end] === key[end]) end++;
    const startsAsPiece = start === 0 || matchesAt(PIECE_START, source, offset + start);
    if (!startsAsPiece) continue;
    const endsAsPiece = end === key.length || matchesAt(PIECE_END, source, offset + end);
    if (endsAsPiece) return true;
  }
  return false;
}

/** Tests whether a source has each letter of the key in some piece. One that is missing settles it, so rare ones go first. */
export function havingPiecesOf(key: string): (source: string) => boolean {
  const rankAt = (place: number): number => LETTERS_RAREST_FIRST.indexOf(key[place]);
  const places = Array.from({ length: key.length }, (_, place) => place).sort((a, b) => rankAt(a) - rankAt(b));
  return (source) => places.every((place) => hasPiece(source, key, place));
}
