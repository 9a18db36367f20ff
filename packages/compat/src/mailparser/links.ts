// Finds links as mailparser does. linkify-it is slow, so it is asked only about words that are neither plainly a link
// nor plainly none.
import { LinkifyIt } from 'linkify-it';
import tlds from 'tlds' with { type: 'json' };

export interface Link {
  start: number;
  text: string;
  url: string;
}

const TOP_LEVEL_DOMAINS = /* @__PURE__ */ new Set([...tlds, 'onion']);

/** A link has one of these: an @, a scheme, the end of an IPv4 address, or what may be a top-level domain. */
const SIGN = /@\S|\/\/|\.\d+\.\d|\.([^\s\d!-/:-@[-`{-~][^\s!-,./:-@[-`{-~]+)/g;
const REST_OF_WORD = /\S*/y;

const HOST = /(?:[a-z\d]{1,30}(?:-[a-z\d]{1,30})?\.){1,4}([a-z]{2,6})/.source;
const PATH = /(?:\/(?:[\w=&/%#+~@:-]|[.?,;](?=\w)|(?<=\/)\?)*(?<=[a-z\d/]))?/.source;
const MAILBOX = /[a-z\d]{1,20}(?:[._-][a-z\d]{1,12}){0,3}/.source;
const PLAIN_LINK = /* @__PURE__ */ new RegExp(
  `^([<([]?)((?:(https?://)|${MAILBOX}@)${HOST}(${PATH}))[>)\\]]?[.,]?$`,
  'i',
);

const MAX_WORD = 2000;
/** The search takes more than linear time in one word, so each text has a budget of the squares of their lengths. */
const MAX_WORK = 200_000_000;

let linkify: LinkifyIt | undefined;

function createLinkify(): LinkifyIt {
  return new LinkifyIt({ fuzzyLink: true, fuzzyEmail: true, fuzzyIP: true, urlAuth: true })
    .tlds([...TOP_LEVEL_DOMAINS])
    .add('ftp:', null)
    .add('git:', { validate: (text, position, self) => self.testSchemaAt(text, 'http:', position) })
    .add('@', {
      validate: (text, position) =>
        text[position - 2] === '@' ? 0 : (/^\w{1,15}(?![\p{L}\d_])/u.exec(text.slice(position))?.[0].length ?? 0),
      normalize(match) {
        match.url = `https://twitter.com/${match.url.slice('@'.length)}`;
      },
    });
}

function linksInWord(word: string, start: number): Link[] {
  const [, bracket, text, scheme, topLevel = '', path] = PLAIN_LINK.exec(word) ?? [];
  if (TOP_LEVEL_DOMAINS.has(topLevel) && (scheme || (!path && bracket !== '[')))
    return [{ start: start + bracket.length, text, url: scheme ? text : `mailto:${text}` }];
  linkify ??= createLinkify();
  // Outlook puts an address between apostrophes, which are no part of it.
  const found = (linkify.match(word) ?? []).filter(({ raw }) => !raw.startsWith("'"));
  return found.map(({ index, raw, url }) => ({ start: start + index, text: raw, url }));
}

const mayBeTopLevel = (label: string): boolean => TOP_LEVEL_DOMAINS.has(label.toLowerCase()) || /[^a-z\d]/i.test(label);

export function findLinks(text: string): Link[] {
  const links: Link[] = [];
  let work = 0;
  SIGN.lastIndex = 0;
  for (let sign = SIGN.exec(text); sign && work < MAX_WORK; sign = SIGN.exec(text)) {
    if (sign[1] && !mayBeTopLevel(sign[1])) continue;
    let start = sign.index;
    while (start > 0 && !/\s/.test(text[start - 1])) start--;
    REST_OF_WORD.lastIndex = start;
    const [word] = REST_OF_WORD.exec(text) ?? [''];
    SIGN.lastIndex = start + word.length;
    if (word.length > MAX_WORD) continue;
    work += word.length ** 2;
    links.push(...linksInWord(word, start));
  }
  return links;
}
