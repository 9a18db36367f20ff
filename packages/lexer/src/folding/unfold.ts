import { isWsp } from '../characters.js';

/**
 * Removes each line break that white space follows, and keeps the white space (RFC 5322 §2.2.3).
 * @example unfold('a\r\n b'); // 'a b'
 */
export function unfold(text: string): string {
  let result = '';
  let copied = 0;
  for (let index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1)) {
    if (!isWsp(text.charCodeAt(index + 1))) continue;
    result += text.slice(copied, text[index - 1] === '\r' ? index - 1 : index);
    copied = index + 1;
  }
  return copied ? result + text.slice(copied) : text;
}
