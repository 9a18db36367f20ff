// The links in plain text.
import { LinkifyIt } from 'linkify-it';
import type { Budget } from './limits.js';

/** Text, or the text of a link. */
export interface Piece {
  text: string;
  url?: string;
}

const MAX_LINK_LENGTH = 4000;
/** A link is an element with three attributes. */
const NODES_PER_LINK = 4;

let finder: LinkifyIt | undefined;

/** A bare name such as `main.py` is more often a file, so only one that starts with `www.` is a link. */
function createFinder(): LinkifyIt {
  return new LinkifyIt({ fuzzyLink: false, fuzzyEmail: true, maxLength: MAX_LINK_LENGTH })
    .add('//', null)
    .add('ftp:', null)
    .add('www.', {
      validate(text, position, self) {
        const length = self.testSchemaAt(`//${text.slice(position, position + MAX_LINK_LENGTH)}`, 'http:', 0);
        return Math.max(0, length - '//'.length);
      },
      normalize(match) {
        match.url = `http://${match.raw}`;
      },
    });
}

/** A word that has the marks of a link. No link has white space in it, so no other word needs a closer look. */
const CANDIDATE = /(?<!\S)\S*?(?::\/\/|www\.|@)\S*/gi;

export function* splitAtLinks(text: string, budget: Budget): Iterable<Piece> {
  let end = 0;
  for (const { 0: word, index } of text.matchAll(CANDIDATE)) {
    finder ??= createFinder();
    for (const match of word.length > MAX_LINK_LENGTH ? [] : (finder.match(word) ?? [])) {
      budget.spendNodes(NODES_PER_LINK);
      yield { text: text.slice(end, index + match.index) };
      yield { text: match.raw, url: match.url };
      end = index + match.lastIndex;
    }
  }
  yield { text: text.slice(end) };
}
