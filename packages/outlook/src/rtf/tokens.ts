import { asSingleBytes } from '../bytes.js';

export type Token =
  | { type: 'open' | 'close' }
  /** A word such as `par`, or a symbol such as `*`. */
  | { type: 'control'; name: string; value: number | undefined }
  | { type: 'bytes'; bytes: Uint8Array };

/** `\par`, `\fs24 `. One space after it is part of it. */
const CONTROL_WORD = /\\([a-zA-Z]{1,32})(-?\d{1,10})? ?/;
/** `\'e9` */
const HEX_BYTE = /\\'([\da-fA-F]{2})/;
/** `\*`, `\~` */
const CONTROL_SYMBOL = /\\([\s\S])/;
const BRACE = /([{}])/;
const TEXT = /([^\\{}\r\n\0]+)/;
/** A line end or a NUL, which means nothing. */
const SKIPPED = /[\s\S]/;

const TOKEN = new RegExp(
  [CONTROL_WORD, HEX_BYTE, CONTROL_SYMBOL, BRACE, TEXT, SKIPPED].map(({ source }) => source).join('|'),
  'y',
);

export function* tokensOf(rtf: Uint8Array): Iterable<Token> {
  const source = asSingleBytes(rtf);
  for (let at = 0; at < source.length; ) {
    TOKEN.lastIndex = at;
    const [whole, word, digits, hex, symbol, brace, text] = TOKEN.exec(source) as RegExpExecArray;
    const start = at;
    at += whole.length;
    if (word === 'bin') at += Math.max(0, Number(digits ?? 0));
    else if (word) yield { type: 'control', name: word, value: digits === undefined ? undefined : Number(digits) };
    else if (hex) yield { type: 'bytes', bytes: Uint8Array.of(Number.parseInt(hex, 16)) };
    // The second byte of a character may be one of these three, so they are bytes too.
    else if (symbol && '\\{}'.includes(symbol)) yield { type: 'bytes', bytes: rtf.subarray(start + 1, at) };
    else if (symbol) yield { type: 'control', name: symbol, value: undefined };
    else if (brace) yield { type: brace === '{' ? 'open' : 'close' };
    else if (text) yield { type: 'bytes', bytes: rtf.subarray(start, at) };
  }
}
