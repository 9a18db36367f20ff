// linkify-it, set up to find what mailparser finds.
import { LinkifyIt } from 'linkify-it';
import tlds from 'tlds' with { type: 'json' };

export interface Link {
  start: number;
  text: string;
  url: string;
}

export const TOP_LEVEL_DOMAINS = /* @__PURE__ */ new Set([...tlds, 'onion']);

const TWITTER_NAME = /^\w{1,15}(?![\p{L}\d_])/u;

/** The length of the name in `@name`, or 0 if there is none. `position` is just after the `@`. */
function measureTwitterName(text: string, position: number): number {
  const followsTwoAts = text[position - '@@'.length] === '@';
  if (followsTwoAts) return 0;
  const [name] = TWITTER_NAME.exec(text.slice(position)) ?? [''];
  return name.length;
}

function createLinkify(): LinkifyIt {
  return new LinkifyIt({ fuzzyLink: true, fuzzyEmail: true, fuzzyIP: true, urlAuth: true })
    .tlds([...TOP_LEVEL_DOMAINS])
    .add('ftp:', null)
    .add('git:', { validate: (text, position, self) => self.testSchemaAt(text, 'http:', position) })
    .add('@', {
      validate: measureTwitterName,
      normalize(match) {
        match.url = `https://twitter.com/${match.url.slice('@'.length)}`;
      },
    });
}

let linkify: LinkifyIt | undefined;

/** `start` is where the word is in its text. */
export function linkifyWord(word: string, start: number): Link[] {
  linkify ??= createLinkify();
  // Outlook puts an address between apostrophes, which are no part of it.
  const found = (linkify.match(word) ?? []).filter(({ raw }) => !raw.startsWith("'"));
  return found.map(({ index, raw, url }) => ({ start: start + index, text: raw, url }));
}
