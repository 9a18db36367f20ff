// Rules out HTML that cannot show a word, without parsing it. The word must be in the source, whole or in pieces,
// unless it is of a kind that turning HTML into text can make.
import { decodeHTML } from 'entities/decode';
import { havingPiecesOf } from './html-pieces.js';
import { normalise } from './text.js';

export type HtmlFilter = (html: string) => boolean;

/** Any part of a word will do, and a longer one rules out little more. */
const MAX_KEY_LENGTH = 12;

/** What is not shown, or is shown as a part of another character. */
const UNSEEN = [
  '\\0',
  '\\p{M}', // an accent
  '\\p{Cf}', // a soft hyphen, or a space of no width
  '\\u1160', // the Hangul filler
  '\\u2800', // the blank of Braille
];
const UNSEEN_CHARACTER = new RegExp(`[${UNSEEN.join('')}]`, 'gu');

/** Words that the text may have though the source does not. */
const GENERATED_WORDS = [
  /^\d{1,3}$/, // a list's numbering
  /^[a-z]{1,3}$/, // the same in letters
  /^[ivxlcdm]+$/, // the same in Roman numerals
  /^h?ttps?$/, // a link's scheme
];

/** Pieces are compared by UTF-16 code unit, and these characters take two. */
const ASTRAL_CHARACTER = /[\u{10000}-\u{10ffff}]/u;

const WITHIN_LINK = /href\s*=[^>]{0,2000}?/.source;
const NOT_ASCII = /[^\0-\x7f]/.source;
const ESCAPE_IN_HOST = /\/\/[^/]{0,300}%/.source;
/** Against a base, the URL parser writes what is not ASCII in punycode or escapes, and undoes the escapes of a host. */
const RESPELT_LINK = new RegExp(`${WITHIN_LINK}(?:${NOT_ASCII}|${ESCAPE_IN_HOST})`, 'i');

/** The commonest references give no letters, and are left as they are. */
const REFERENCE = /&(?!nbsp;|amp;|quot;|lt;|gt;)[#\w]+;?/g;

/** As the matcher compares it, and without unseen characters. */
const simplify = (text: string): string =>
  text.replace(/[^\x01-\x7f]+/g, (run) => normalise(run).replace(UNSEEN_CHARACTER, '')).toLowerCase();

/** What is looked for: the end of the term's longest word or number. It is `undefined` if that could rule nothing out. */
function keyOf(term: string): string | undefined {
  const words = simplify(term).match(/\p{L}+|\d+/gu) ?? [];
  const longest = words.reduce((best, word) => (word.length > best.length ? word : best), '');
  const key = [...longest].slice(-MAX_KEY_LENGTH).join('');
  const mayBeGenerated = GENERATED_WORDS.some((pattern) => pattern.test(key));
  return mayBeGenerated || ASTRAL_CHARACTER.test(key) ? undefined : key;
}

/** `<ol start=2023>` counts on to any number, and against a base the URL parser writes escapes such as `%20`. */
const mayGenerateNumber = (source: string): boolean => source.includes('<ol') || source.includes('<base');

/** In SVG and MathML a CDATA section is text, whose edges can cut a word and whose references stay as they are. */
const mayShowCdata = (source: string): boolean => source.includes('<![cdata[') && /<svg|<math/.test(source);

/** It says `false` only of HTML whose text cannot have the words of a query's term. */
export function htmlFilterFor(term: string): HtmlFilter {
  const key = keyOf(term);
  if (!key) return () => true;
  const hasPieces = havingPiecesOf(key);
  // Line breaks are taken out of a link.
  const wrappedKey = new RegExp([...key].join('[\\t\\n\\r]*'));
  const isNumber = /\d/.test(key);
  const isGreek = /\p{sc=Greek}/u.test(key);
  return (html) => {
    const decoded = html.replace(REFERENCE, (reference) => decodeHTML(reference));
    const source = simplify(decoded);
    if (hasPieces(source) || mayShowCdata(source)) return true;
    if (isNumber && mayGenerateNumber(source)) return true;
    // The font Symbol shows Latin letters as Greek ones.
    if (isGreek && source.includes('symbol')) return true;
    if (source.includes('<base') && RESPELT_LINK.test(decoded)) return true;
    if (source.includes('href') && wrappedKey.test(source)) return true;
    // References stay as they are in a link's query, and in a few elements.
    return decoded !== html && simplify(html).includes(key);
  };
}
