import { decodeEncodedWords } from '../encoded-words/decode.js';
import * as rules from '../rules.js';
import { isWord, type Lexeme } from './lexeme.js';
import type { Span } from './span.js';

/** obs-phrase = word *(word / "." / CFWS) */
const isOutOfPlace = (token: Lexeme, offset: number): boolean => !isWord(token) && (token.kind !== '.' || offset === 0);

const isUnclosedMark = ({ kind, value }: Lexeme): boolean => kind === 'stray' && '"('.includes(value);

/** `"Ann Lee`, `Ann Lee(`: a mark that is never closed is no part of the name (RFC 7103 §7.1.4, §7.1.6). */
function dropUnclosedMark(words: Span): Span {
  if (isUnclosedMark(words.token(0))) return words.slice(1);
  return isUnclosedMark(words.token(words.length - 1)) ? words.slice(0, words.length - 1) : words;
}

/** `Lee, Ann`, `ann@home`: a special character in a name is kept as text. */
function recoverSpecials(words: Span, firstSpecial: number): string {
  if (!words.has('stray')) words.only(firstSpecial).flag(rules.specialInPhrase);
  return decodeEncodedWords(dropUnclosedMark(words).join(' '));
}

/** phrase = 1*word / obs-phrase. Gives its decoded text, which for no tokens is `''`. */
export function readPhrase(words: Span): string {
  const firstSpecial = words.findIndex(isOutOfPlace);
  if (firstSpecial >= 0) return recoverSpecials(words, firstSpecial);
  const dot = words.indexOf('.');
  if (dot >= 0) words.only(dot).flag(rules.dotInPhrase);
  return decodeEncodedWords(words.join(' '));
}
