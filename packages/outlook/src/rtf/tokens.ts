import { asSingleBytes } from '../bytes.js';

export type Token =
  | { type: 'open' | 'close' }
  /** A word such as `par`, or a symbol such as `*`. */
  | { type: 'control'; name: string; value: number | undefined }
  | { type: 'bytes'; bytes: Uint8Array };

const TOKEN = /\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|\\'([\da-fA-F]{2})|\\([\s\S])|([{}])|([^\\{}\r\n\0]+)|[\s\S]/y;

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
