// Finds links as mailparser does. linkify-it is slow, so it is asked only about words that are neither plainly a link
// nor plainly none.
import { readPlainLink } from './link-fast-path.js';
import { type Link, linkifyWord, TOP_LEVEL_DOMAINS } from './linkify.js';

/** The punctuation of ASCII, escaped for use in a character class. */
const MARKS_BUT_HYPHEN = '!"#$%&\'()*+,./:;<=>?@[\\\\\\]^_`{|}~';
/** A domain may be in any script, so its characters are told by what they are not. */
const LABEL_START = `[^\\s${MARKS_BUT_HYPHEN}\\d-]`;
const LABEL_CHARACTER = `[^\\s${MARKS_BUT_HYPHEN}]`;

/** A word with none of these is no link. */
const SIGNS_OF_LINK = [
  /@\S/.source, // ann@example.org, or @ann
  /\/\//.source, // https://example
  /\.\d+\.\d/.source, // 192.0.2.1
  `\\.(?<label>${LABEL_START}${LABEL_CHARACTER}+)`, // example.org, if the label may be a top-level domain
];
const SIGN_OF_LINK = /* @__PURE__ */ new RegExp(SIGNS_OF_LINK.join('|'), 'g');
const REST_OF_WORD = /\S*/y;

const MAX_WORD = 2000;
/** The search takes more than linear time in one word, so each text has a budget of the squares of their lengths. */
const MAX_WORK = 200_000_000;

/** A label with other characters than ASCII letters and digits, such as `xn--p1ai` or `org”`, is left to linkify-it. */
const mayBeTopLevel = (label: string): boolean => TOP_LEVEL_DOMAINS.has(label.toLowerCase()) || /[^a-z\d]/i.test(label);

function wordAround(text: string, index: number): { word: string; start: number } {
  let start = index;
  while (start > 0 && !/\s/.test(text[start - 1])) start--;
  REST_OF_WORD.lastIndex = start;
  const [word] = REST_OF_WORD.exec(text) ?? [''];
  return { word, start };
}

function linksInWord(word: string, start: number): Link[] {
  const plain = readPlainLink(word, start);
  return plain ? [plain] : linkifyWord(word, start);
}

export function findLinks(text: string): Link[] {
  const links: Link[] = [];
  let work = 0;
  SIGN_OF_LINK.lastIndex = 0;
  for (let sign = SIGN_OF_LINK.exec(text); sign && work < MAX_WORK; sign = SIGN_OF_LINK.exec(text)) {
    const label = sign.groups?.label;
    if (label && !mayBeTopLevel(label)) continue;
    const { word, start } = wordAround(text, sign.index);
    SIGN_OF_LINK.lastIndex = start + word.length;
    if (word.length > MAX_WORD) continue;
    work += word.length ** 2;
    links.push(...linksInWord(word, start));
  }
  return links;
}
