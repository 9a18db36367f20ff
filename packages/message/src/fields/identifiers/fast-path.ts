// The fast paths for identifiers. They must equal the general reader.
import { DOT_ATOM } from '@imf/address/internal';
import { ATEXT, QTEXT } from '@imf/lexer/internal';

const MSG_ID = `<(${DOT_ATOM}@(?:${DOT_ATOM}|\\[[\\d.]+\\]))>`;
/** Words, marks and quoted strings, in which no comment or literal can hide a bracket. */
const PHRASE = `(?:[ \t${ATEXT}.,:;@]|"[ \t${QTEXT}]*"){0,200}`;

const STRICT_ID = /* @__PURE__ */ new RegExp(`[ \t\r\n]*${MSG_ID}`, 'y');
const ID_AMONG_PHRASES = /* @__PURE__ */ new RegExp(`${PHRASE}${MSG_ID}${PHRASE}`, 'y');
const MAX_PHRASED_LENGTH = 1000;

function readAll(pattern: RegExp, text: string): string[] | undefined {
  const ids: string[] = [];
  pattern.lastIndex = 0;
  do {
    const match = pattern.exec(text);
    if (!match) return undefined;
    ids.push(match[1]);
  } while (pattern.lastIndex < text.length);
  return ids;
}

/** `<a.b@c.d> <e@[192.0.2.1]>`, which is strict. */
export const readIdentifiersFast = (text: string): string[] | undefined => readAll(STRICT_ID, text);

/** `Your message of "Monday" <a@x>`, which is not strict, so only its value is the general reader's. */
export const readPhrasedIdentifiersFast = (text: string): string[] | undefined =>
  text.length <= MAX_PHRASED_LENGTH ? readAll(ID_AMONG_PHRASES, text) : undefined;
