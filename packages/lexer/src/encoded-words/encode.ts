import { isAscii, isAtom } from '../characters.js';
import { bytesToBinary } from '../charset/binary.js';
import { FormatError } from '../errors.js';

export interface EncodeWordsOptions {
  /** `phrase` is a display name or keyword, which is quoted where that is enough. @default 'text' */
  context?: 'text' | 'phrase';
  /** Leaves characters beyond ASCII as they are (RFC 6532). @default false */
  utf8?: boolean;
  /** The columns before the text on its first line, such as 9 after `Subject: `. @default 0 */
  column?: number;
  /** The longest word to leave as it is. Longer ones are encoded, which lets them fold. @default 76 */
  maxWordLength?: number;
}

// RFC 2047 §2: a line with an encoded word has at most 76 characters, and a fold takes one.
const LINE = 76;
const WRAPPER = '=?utf-8?Q??='.length;
const CONTROL = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029]/;

export const utf8Binary = (text: string): string =>
  isAscii(text) ? text : bytesToBinary(new TextEncoder().encode(text));

/** Writes each byte that the global `pattern` finds as `mark` and two hex digits. */
export const escapeHex = (binary: string, pattern: RegExp, mark: string): string =>
  binary.replace(pattern, (byte) => mark + byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0'));

/** quoted-string */
export const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** Throws unless the value is a string that UTF-8 can hold. */
export function requireText(value: unknown, path: string): string {
  if (typeof value !== 'string') throw new FormatError('invalid-value', path, 'must be a string');
  if (/\p{Cs}/u.test(value)) throw new FormatError('invalid-value', path, 'holds half of a surrogate pair');
  return value;
}

// Only what RFC 2047 §5 (3) allows in a phrase is left bare, so the words suit every place.
const qEncode = (binary: string): string => escapeHex(binary, /[^A-Za-z\d!*+\-/ ]/g, '=').replaceAll(' ', '_');

/** Encoded words of whole characters; the first takes at most `firstWidth` columns. */
function toEncodedWords(text: string, firstWidth: number): string {
  const whole = utf8Binary(text);
  const useQ = qEncode(whole).length <= Math.ceil(whole.length / 3) * 4;
  const encode = useQ ? qEncode : btoa;
  const payloads: string[] = [];
  let room = firstWidth - WRAPPER;
  let run = '';
  for (const [char] of whole.matchAll(/[^\x80-\xbf][\x80-\xbf]*/g)) {
    if (run && encode(run + char).length > room) {
      payloads.push(encode(run));
      room = LINE - 1 - WRAPPER;
      run = '';
    }
    run += char;
  }
  payloads.push(encode(run));
  return payloads.map((payload) => `=?utf-8?${useQ ? 'Q' : 'B'}?${payload}?=`).join(' ');
}

/**
 * Writes text so that it reads back the same from a header: as it is where it can be, and otherwise with RFC 2047
 * encoded words. Line breaks, other controls and text that only looks like an encoded word are encoded.
 */
export function encodeWords(text: string, options: EncodeWordsOptions = {}): string {
  const { context, utf8, column = 0, maxWordLength = LINE } = options;
  requireText(text, 'text');
  const isPlain = (word: string): boolean =>
    (utf8 || isAscii(word)) && !CONTROL.test(word) && !word.includes('=?') && word.length <= maxWordLength;
  // Words that one space parts. Other white space stays with its word, where encoding can keep it.
  const words = text.split(/(?<=[^ \t]) (?=[^ \t])/);
  const foldable = (word: string): boolean => (word.match(/[ \t]*[^ \t]+|[ \t]+/g) ?? []).every(isPlain);
  if (context === 'phrase' && words.every(foldable)) return words.every(isAtom) ? text : quote(text);
  const needsEncoding = (word: string, index: number): boolean =>
    context === 'phrase'
      ? !isPlain(word) || !isAtom(word)
      : !foldable(word) ||
        /^[ \t]|[ \t]$/.test(word) ||
        (index === 0 && word.search(/[ \t]|$/) + column > maxWordLength);
  const written: string[] = [];
  for (let from = 0, to = 0; from < words.length; from = to) {
    // Neighbours are encoded together, since the space between two encoded words is dropped.
    while (to < words.length && needsEncoding(words[to], to)) to++;
    const width = LINE - (from ? 1 : Math.max(column, 1));
    written.push(to > from ? toEncodedWords(words.slice(from, to).join(' '), width) : words[to++]);
  }
  return written.join(' ');
}
