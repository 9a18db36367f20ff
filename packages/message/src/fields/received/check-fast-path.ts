// The fast path for judging strict tokens that white space parts. Anything else is left to the general checker.
import { DOT_ATOM } from '@imf/address/internal';
import { CTEXT } from '@imf/lexer/internal';

const FOLD = '\r?\n[ \t]';
const COMMENT_TEXT = `(?:[ \t${CTEXT}]|${FOLD})`;
const COMMENT = `\\((?:${COMMENT_TEXT}|\\(${COMMENT_TEXT}{0,200}\\)){0,200}\\)`;
const LITERAL = '\\[[\\x21-\\x5a\\x5e-\\x7e]*\\]';
const SPACED_TOKEN = /* @__PURE__ */ new RegExp(
  `(?:[ \t]|${FOLD}){1,40}(?:${DOT_ATOM}(?:@${DOT_ATOM})?|${COMMENT}|<${DOT_ATOM}@${DOT_ATOM}>|${LITERAL})`,
  'y',
);

/** The index of the one semicolon after such tokens, or -1. */
export function skipClausesFast(text: string): number {
  let end = 0;
  for (SPACED_TOKEN.lastIndex = 0; SPACED_TOKEN.test(text); ) end = SPACED_TOKEN.lastIndex;
  return text[end] === ';' && !text.includes(';', end + 1) ? end : -1;
}
