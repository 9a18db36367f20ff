import { isWsp } from '@imf/lexer/internal';

export const COLON = 58;

/** ftext, for the brackets of a pattern: printable ASCII without the colon. */
export const FTEXT = '\\x21-\\x39\\x3b-\\x7e';

const isFtext = (code: number): boolean => code >= 0x21 && code <= 0x7e && code !== COLON;

/** field-name = 1*ftext. Gives the end of the one at `start`. */
export function skipName(text: string, start: number, end: number): number {
  let index = start;
  while (index < end && isFtext(text.charCodeAt(index))) index++;
  return index;
}

/** The same in bytes, which are quicker to read one by one. */
export function skipNameInBytes(bytes: Uint8Array, start: number, end: number): number {
  let index = start;
  while (index < end && isFtext(bytes[index])) index++;
  return index;
}

/** The colon after the name that ends at `nameEnd`, or -1. Obsolete syntax has white space between them (§4.5). */
export function findColon(text: string, nameEnd: number): number {
  let index = nameEnd;
  while (isWsp(text.charCodeAt(index))) index++;
  return text.charCodeAt(index) === COLON ? index : -1;
}

export function isFieldLine(line: string): boolean {
  const nameEnd = skipName(line, 0, line.length);
  return nameEnd > 0 && findColon(line, nameEnd) >= 0;
}

/** The "From " line that a mailbox file puts before a message. `From : x` is a field. */
export const isEnvelopeLine = (line: string): boolean => /^>?From /.test(line) && !isFieldLine(line);
