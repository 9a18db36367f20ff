// The fast path for a declaration whose value is one keyword, colour or number, as most are.
import { tokenTypes } from 'css-tree/tokenizer';
import type { Declaration } from './syntax.js';

const SPACE = /[ \t\n]*/.source;
const VALUE = /#[\da-f]+|[a-z][a-z-]*|\d+(?:\.\d+)?(?:[a-z]{2,3}|%)?/.source;
const DECLARATION = new RegExp(`^([a-z][a-z-]*):(${SPACE})(${VALUE})(${SPACE}!important)?${SPACE}$`, 'i');

const isDigit = (character: string): boolean => character >= '0' && character <= '9';

function typeOf(text: string): number {
  if (!isDigit(text[0])) return text[0] === '#' ? tokenTypes.Hash : tokenTypes.Ident;
  const last = text[text.length - 1];
  if (last === '%') return tokenTypes.Percentage;
  return isDigit(last) ? tokenTypes.Number : tokenTypes.Dimension;
}

export function readPlainDeclaration(source: string): Declaration | undefined {
  const match = DECLARATION.exec(source);
  if (!match) return undefined;
  const text = match[3];
  return {
    property: match[1].toLowerCase(),
    value: [{ type: typeOf(text), text, isSpaced: match[2] !== '', children: undefined }],
    isImportant: match[4] !== undefined,
  };
}
