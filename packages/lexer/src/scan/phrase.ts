import { decodeEncodedWords } from '../encoded-words/decode.js';
import * as rules from '../rules.js';
import { isWord, type Lexeme, type Source } from './lexemes.js';
import { findKind, flag, joinValues } from './spans.js';

const isUnclosed = (token: Lexeme): boolean => token.kind === 'stray' && '"('.includes(token.value);

/** phrase = 1*word / obs-phrase. Gives its decoded text; any other token in the range is kept as text. */
export function readPhrase(source: Source, from: number, to: number): string {
  const { tokens } = source;
  let dot = -1;
  let special = -1;
  for (let index = to - 1; index >= from; index--) {
    if (tokens[index].kind === '.' && index > from) dot = index;
    else if (!isWord(tokens[index])) special = index;
  }
  if (special >= 0) {
    if (findKind(tokens, 'stray', from, to) < 0) flag(source, rules.specialInPhrase, special);
    // RFC 7103 §7.1.4, §7.1.6: a mark that is never closed is no part of the name.
    if (isUnclosed(tokens[from])) from++;
    else if (isUnclosed(tokens[to - 1])) to--;
  } else if (dot >= 0) flag(source, rules.dotInPhrase, dot);
  return decodeEncodedWords(joinValues(tokens, from, to, true));
}
