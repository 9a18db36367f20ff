import { decodeCharset } from '@imf/lexer/internal';
import { decodeUtf8, toBinary, wasAscii } from '../bytes/native.js';
import { decodeIfUtf8 } from '../bytes/utf.js';
import { bodyDecoderFor } from './charsets.js';

/** What is known of some bytes of text. */
export interface TextClues {
  /** Of the charset parameter. */
  label?: string;
  /** 8-bit bytes are UTF-8 whatever the label. */
  isUnicode?: boolean;
  isHtml?: boolean;
}

/** Labels under which ASCII bytes may not be ASCII text. */
const NOT_ASCII_BASED = /utf.?(7|16)|unicode|ucs|2022|5022|hz/i;

/** The charset in an HTML page's own `<meta>`. */
const metaCharset = (bytes: Uint8Array): string | undefined =>
  /<meta[^<>]{1,200}?charset=["']?([\w-]+)/i.exec(toBinary(bytes, 0, Math.min(bytes.length, 2048)))?.[1];

/** Decodes a body. With no usable label it is UTF-8 if valid, else in the charset of its `<meta>`, else windows-1252. */
export function decodeText(bytes: Uint8Array, { label = '', isUnicode, isHtml }: TextClues = {}): string {
  const utf8 = decodeUtf8(bytes);
  const isUtf8 = wasAscii(utf8, bytes.length) ? !NOT_ASCII_BASED.test(label) : isUnicode || /^utf-?8$/i.test(label);
  if (isUtf8) return utf8;
  const decoder = /^(us-?)?ascii$/i.test(label) ? undefined : bodyDecoderFor(label);
  if (decoder) return decoder(bytes);
  const meta = isHtml ? metaCharset(bytes) : undefined;
  return decodeIfUtf8(bytes, utf8) ?? decodeCharset(bytes, meta && !/^utf/i.test(meta) ? meta : 'windows-1252');
}
