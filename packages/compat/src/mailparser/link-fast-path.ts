// The fast path for a word that is plainly a web or mail address. What it takes, linkify-it reads in the same way.
import { type Link, TOP_LEVEL_DOMAINS } from './linkify.js';

/** `example` or `my-site`. */
const LABEL = /[a-z\d]{1,30}(?:-[a-z\d]{1,30})?/.source;
const HOST = `(?:${LABEL}\\.){1,4}(?<topLevel>[a-z]{2,6})`;

const PATH_CHARACTER = /[\w=&/%#+~@:-]/.source;
/** With no word after it, such a mark may belong to the sentence. */
const MARK_BEFORE_WORD = /[.?,;](?=\w)/.source;
const QUERY_AFTER_SLASH = /(?<=\/)\?/.source;
const ENDS_PLAINLY = /(?<=[a-z\d/])/.source;
const PATH = `/(?:${PATH_CHARACTER}|${MARK_BEFORE_WORD}|${QUERY_AFTER_SLASH})*${ENDS_PLAINLY}`;

/** `ann` or `ann.lee-smith`. */
const LOCAL_PART = /[a-z\d]{1,20}(?:[._-][a-z\d]{1,12}){0,3}/.source;
const LINK = `(?:(?<scheme>https?://)|${LOCAL_PART}@)${HOST}(?<path>${PATH})?`;

const OPENING_BRACKET = /[<([]/.source;
const CLOSING_BRACKET = /[>)\]]/.source;
const END_OF_CLAUSE = /[.,]/.source;

/** `https://example.org/a,` or `<ann@example.org>`. */
const PLAIN_WORD = /* @__PURE__ */ new RegExp(
  `^(?<bracket>${OPENING_BRACKET}?)(?<text>${LINK})${CLOSING_BRACKET}?${END_OF_CLAUSE}?$`,
  'i',
);

/** The link that a word is, or `undefined` if linkify-it must decide. `start` is where the word is in its text. */
export function readPlainLink(word: string, start: number): Link | undefined {
  const groups = PLAIN_WORD.exec(word)?.groups;
  if (!groups || !TOP_LEVEL_DOMAINS.has(groups.topLevel)) return undefined;
  const { bracket, text, scheme, path } = groups;
  const isPlainMailAddress = !path && bracket !== '[';
  if (!scheme && !isPlainMailAddress) return undefined;
  return { start: start + bracket.length, text, url: scheme ? text : `mailto:${text}` };
}
