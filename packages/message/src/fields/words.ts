// Text in the places of a structured field that can hold any.
import { encodeWords } from '@imf/lexer';

/** A phrase that reads back as the text. */
export const writePhrase = (text: string, options: { utf8?: boolean } = {}): string =>
  encodeWords(text, { context: 'phrase', utf8: options.utf8 }) || '""';

/** RFC 2047 §5 (3): white space parts an encoded word from the special that follows it. */
export const beforeSpecial = (phrase: string): string => (phrase.endsWith('?=') ? `${phrase} ` : phrase);

/** A comment that reads back as the text. */
export function writeComment(text: string): string {
  const isPlain = /^[\t\x20-\x7e]*$/.test(text) && !text.includes('=?');
  return `(${isPlain ? text.replace(/[()\\]/g, '\\$&') : writePhrase(text)})`;
}
