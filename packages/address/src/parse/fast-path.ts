// The fast path for the lists that most mail has. It must equal the general parser, which takes anything else.
import { decodeEncodedWords } from '@imf/lexer';
import { ATEXT, CTEXT, NONE, QTEXT } from '@imf/lexer/internal';
import type { Mailbox } from '../types.js';

const ATOM = `[${ATEXT}]+`;

/** The pattern of dot-atom-text. Its repeats are bounded and cannot overlap, so a match takes linear time. */
export const DOT_ATOM = `${ATOM}(?:\\.${ATOM}){0,20}`;

const NAME = `(?:(${ATOM}(?: ${ATOM}){0,20})|"([\t ${QTEXT}]*)")[ \t]{0,40}`;
const ADDR_SPEC = `((${DOT_ATOM})@(${DOT_ATOM}))`;
const COMMENT = ` \\(([ ${CTEXT}]*)\\)`;
const MEMBER = /* @__PURE__ */ new RegExp(
  `[ \t]*(?:${ADDR_SPEC}(?:${COMMENT})?|(?:${NAME})?<${ADDR_SPEC}>)[ \t]*(?:,|$)`,
  'y',
);

/** The groups of MEMBER. An addr-spec has three: the whole, the local part and the domain. */
const GROUPS = { bare: 1, comment: 4, atoms: 5, quoted: 6, bracketed: 7 };

/** `a@x`, `a@x (Ann)`, `<a@x>`, `Ann Lee <a@x>` and `"Lee, Ann" <a@x>`, parted by commas: all strict. */
export function readListFast(text: string): Mailbox[] | undefined {
  const list: Mailbox[] = [];
  MEMBER.lastIndex = 0;
  do {
    const match = MEMBER.exec(text);
    if (!match) return undefined;
    const addrSpec = match[GROUPS.bracketed] ? GROUPS.bracketed : GROUPS.bare;
    const comment = match[GROUPS.comment];
    // The comment may be an encoded word.
    if (comment?.includes('=')) return undefined;
    // The address may be in single quotes.
    if (match[addrSpec].endsWith("'")) return undefined;
    list.push({
      type: 'mailbox',
      name: decodeEncodedWords(match[GROUPS.atoms] ?? match[GROUPS.quoted] ?? comment?.trim() ?? ''),
      address: match[addrSpec],
      local: match[addrSpec + 1],
      domain: match[addrSpec + 2],
      comments: comment === undefined ? NONE : [comment],
    });
  } while (MEMBER.lastIndex < text.length);
  return text[text.length - 1] === ',' ? undefined : list;
}
