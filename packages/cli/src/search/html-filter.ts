// Rules out HTML that cannot show a word, without parsing it. Markup may cut a word into pieces, hide what lies between
// them and change their order. But each piece is still in the source, and markup touches it wherever it was cut.
import { decodeHTML } from 'entities/decode';

export type HtmlFilter = (html: string) => boolean;

/** Any part of a word will do, and a longer one rules out little more. */
const MAX_KEY_LENGTH = 12;

/** What is not shown, or is shown as a part of another character. */
const UNSEEN = /[\0\p{M}\p{Cf}\u1160\u2800]/gu;

/** A piece of text lies between tags, and one of an `alt` between quotes or, if it has none, after the `=`. */
const PIECE_START = /(?<=(?:^|[>"'=])(?:\s|&nbsp;)*)/y;
const PIECE_END = /(?:\s|&nbsp;)*(?:[<>"']|$)|(?<=alt\s{0,99}=\s{0,99}[^\s"'>]\S{0,999})\s/y;

/** The rarest first. They are looked for in this order, since one that is missing settles it. */
const LETTERS = 'zqxjkvwyugbmpfhcdlsrnoiate';

/** Line breaks are taken out of a link. */
const WRAPPED_LINK = /href\s*=\s*(?:"[^"]*[\0-\x1f]|'[^']*[\0-\x1f])/;

/** Against a base, the URL parser writes a link with these in punycode or escapes, or undoes those of its host. */
const ESCAPED_LINK = /href\s*=[^>]{0,2000}?(?:[^\0-\x7f]|\/\/[^/]{0,300}%)/i;

/** A list's numbering and a link's scheme may be text that is not in the source. */
const MAY_BE_GENERATED = /^(?:[ivxlcdm]+|[a-z]{1,3}|\d{1,3}|h?ttps?)$/;

/** The commonest references give no letters, and are left as they are. */
const REFERENCE = /&(?!nbsp;|amp;|quot;|[lg]t;)[#\w]+;?/g;

function simplify(text: string): string {
  const plain = text.replace(/[^\x01-\x7f]+/g, (run) => run.normalize('NFKD').replace(UNSEEN, ''));
  return plain.toLowerCase().replaceAll('ς', 'σ');
}

function touchesMarkup(pattern: RegExp, source: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(source);
}

/** Whether the source has a piece of the key that holds the letter at `place`. */
function hasPiece(source: string, key: string, place: number): boolean {
  for (let index = source.indexOf(key[place]); index >= 0; index = source.indexOf(key[place], index + 1)) {
    const offset = index - place;
    let [start, end] = [place, place + 1];
    while (start > 0 && source[offset + start - 1] === key[start - 1]) start--;
    while (end < key.length && source[offset + end] === key[end]) end++;
    const startsWell = start === 0 || touchesMarkup(PIECE_START, source, offset + start);
    if (startsWell && (end === key.length || touchesMarkup(PIECE_END, source, offset + end))) return true;
  }
  return false;
}

/** It says `false` only of HTML whose text cannot have the words of a query's term. */
export function htmlFilterFor(term: string): HtmlFilter {
  const words = simplify(term).match(/\p{L}+|\d+/gu) ?? [];
  const longest = words.reduce((best, word) => (word.length > best.length ? word : best), '');
  const key = [...longest].slice(-MAX_KEY_LENGTH).join('');
  if (!key || MAY_BE_GENERATED.test(key) || /[\u{10000}-\u{10ffff}]/u.test(key)) return () => true;
  const places = [...key.split('').keys()].sort((a, b) => LETTERS.indexOf(key[a]) - LETTERS.indexOf(key[b]));
  const mayShow = (source: string): boolean => places.every((place) => hasPiece(source, key, place));
  const isNumber = /\d/.test(key);
  return (html) => {
    const decoded = html.replace(REFERENCE, (reference) => decodeHTML(reference));
    const source = simplify(decoded);
    if (mayShow(source) || (isNumber && source.includes('<ol'))) return true;
    if (source.includes('<base') && (isNumber || ESCAPED_LINK.test(decoded))) return true;
    if (WRAPPED_LINK.test(source) && source.replace(/[\t\n\r]/g, '').includes(key)) return true;
    // References stay as they are in a link's query, and in a few elements.
    return decoded !== html && html.toLowerCase().includes(key);
  };
}
