import { isAscii, isAtom, quote } from '../characters.js';
import { escapeHex, utf8Binary } from '../charset/binary.js';
import { requireText } from '../errors.js';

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

/** One character of UTF-8: a byte, and the continuation bytes after it. */
const UTF8_CHARACTER = /[^\x80-\xbf][\x80-\xbf]*/g;
/** One space between words. Other white space stays with its word, where encoding can keep it. */
const LONE_SPACE = /(?<=[^ \t]) (?=[^ \t])/;
/** What no fold can part: some text, with the white space before it. */
const UNBREAKABLE = /[ \t]*[^ \t]+|[ \t]+/g;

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
  for (const [char] of whole.matchAll(UTF8_CHARACTER)) {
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
 * @example encodeWords('Hello Malmöbo'); // 'Hello =?utf-8?Q?Malm=C3=B6bo?='
 */
export function encodeWords(text: string, options: EncodeWordsOptions = {}): string {
  const { context, utf8, column = 0, maxWordLength = LINE } = options;
  requireText(text, 'text');
  const isPlain = (word: string): boolean =>
    (utf8 || isAscii(word)) && !CONTROL.test(word) && !word.includes('=?') && word.length <= maxWordLength;
  const canFold = (word: string): boolean => (word.match(UNBREAKABLE) ?? []).every(isPlain);
  const words = text.split(LONE_SPACE);
  if (context === 'phrase' && words.every(canFold)) return words.every(isAtom) ? text : quote(text);

  function needsEncoding(word: string, index: number): boolean {
    if (context === 'phrase') return !isPlain(word) || !isAtom(word);
    const hasOuterSpace = /^[ \t]|[ \t]$/.test(word);
    const overfillsFirstLine = index === 0 && column + word.search(/[ \t]|$/) > maxWordLength;
    return !canFold(word) || hasOuterSpace || overfillsFirstLine;
  }

  const written: string[] = [];
  for (let from = 0, to = 0; from < words.length; from = to) {
    // Neighbours are encoded together, since the space between two encoded words is dropped.
    while (to < words.length && needsEncoding(words[to], to)) to++;
    const width = LINE - (from ? 1 : Math.max(column, 1));
    written.push(to > from ? toEncodedWords(words.slice(from, to).join(' '), width) : words[to++]);
  }
  return written.join(' ');
}
