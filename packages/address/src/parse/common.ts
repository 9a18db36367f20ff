// A shortcut for the lists that most mail has. Anything else is left to the general parser, which it must equal.
import { decodeEncodedWords } from '@imf/lexer';
import { NONE } from '@imf/lexer/internal';
import type { Mailbox } from '../types.js';

/** atext in ASCII. */
const ATOM = "[!#-'*+\\-/-9=?A-Z^-~]+";

/** The pattern of dot-atom-text. Its repeats are bounded and cannot overlap, so a match takes linear time. */
export const DOT_ATOM = `${ATOM}(?:\\.${ATOM}){0,20}`;

const BARE = `(${DOT_ATOM})@(${DOT_ATOM})`;
const MEMBER = /* @__PURE__ */ new RegExp(
  `[ \t]*(?:(?:(${ATOM}(?: ${ATOM}){0,20}) ?|"([\t !#-[\\]-~]*)" ?)?<(${BARE})>|(${BARE})(?: \\(([!-'*-<>-[\\]-~ ]*)\\))?)[ \t]*(?:,|$)`,
  'y',
);

/** `a@x`, `a@x (Ann)`, `<a@x>`, `Ann Lee <a@x>` and `"Lee, Ann" <a@x>`, parted by commas: all strict. */
export function readCommonList(text: string): Mailbox[] | undefined {
  const list: Mailbox[] = [];
  for (MEMBER.lastIndex = 0; ; ) {
    const match = MEMBER.exec(text);
    if (!match) return undefined;
    const group = match[3] ? 3 : 6;
    const comment = match[9];
    list.push({
      type: 'mailbox',
      name: decodeEncodedWords(match[1] ?? match[2] ?? comment?.trim() ?? ''),
      address: match[group],
      local: match[group + 1],
      domain: match[group + 2],
      comments: comment === undefined ? NONE : [comment],
    });
    if (MEMBER.lastIndex === text.length) return text.endsWith(',') ? undefined : list;
  }
}
