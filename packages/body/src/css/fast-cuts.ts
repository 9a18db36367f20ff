// The fast path that finds where declarations and rules end, without tokens. It gives up on escapes, on brackets in one
// another, and on whatever is left open.

/** It is returned where the tokenizer must decide. */
export const NOT_PLAIN = -1;

const OTHER = 0;
const DELIMITER = 1;
const OPENER = 2;

function kindOf(character: string): number {
  if (/[{};]/.test(character)) return DELIMITER;
  return /["'\\/([]/.test(character) ? OPENER : OTHER;
}

const KINDS = /* @__PURE__ */ Uint8Array.from({ length: 0x80 }, (_, code) => kindOf(String.fromCharCode(code)));

const STRING = /"[^"\\\n\f\r]*"|'[^'\\\n\f\r]*'/.source;
const COMMENT_OR_SLASH = /\/\*[\s\S]*?\*\/|\/(?!\*)/.source;
/** They end at the same place whether or not they are those of `url()`. */
const PARENTHESES = `\\((?:${/[^()[\]{}"'\\*]*/.source}|${STRING})\\)`;
const BRACKETS = `\\[${/[^()[\]{}"'\\/]*/.source}(?:${STRING})?\\]`;
const ENCLOSED = new RegExp([STRING, COMMENT_OR_SLASH, PARENTHESES, BRACKETS].join('|'), 'y');

/** Of blocks in one another. It bounds how often a text is cut. */
const MAX_DEPTH = 3;

/** The index of the next `{`, `}` or `;` that is a token, or the length of the source if there is none. */
export function findDelimiter(source: string, start: number): number {
  for (let index = start; index < source.length; index++) {
    const code = source.charCodeAt(index);
    const kind = code < KINDS.length ? KINDS[code] : OTHER;
    if (kind === DELIMITER) return index;
    if (kind === OTHER) continue;
    ENCLOSED.lastIndex = index;
    if (!ENCLOSED.test(source)) return NOT_PLAIN;
    index = ENCLOSED.lastIndex - 1;
  }
  return source.length;
}

/** The index of the `}` that closes the `{` at `open`. */
export function findEndOfBlock(source: string, open: number): number {
  let depth = 1;
  let index = open;
  while (depth > 0) {
    index = findDelimiter(source, index + 1);
    if (index === NOT_PLAIN || index === source.length) return NOT_PLAIN;
    if (source[index] === '}') depth--;
    else if (source[index] === '{' && ++depth > MAX_DEPTH) return NOT_PLAIN;
  }
  return index;
}
