import { isWsp } from '@imf/lexer/internal';

export const COLON = 0x3a;
export const HYPHEN = 0x2d;

/** ftext, for the brackets of a pattern: printable ASCII without the colon. */
export const FTEXT = '\\x21-\\x39\\x3b-\\x7e';

const isFtext = (code: number): boolean => code >= 0x21 && code <= 0x7e && code !== COLON;

/** field-name = 1*ftext. Gives the end of the one at `start`. */
export function skipName(text: string, start: number, end: number): number {
  let index = start;
  while (index < end && isFtext(text.charCodeAt(index))) index++;
  return index;
}

const FTEXT_BYTES = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) => Number(isFtext(byte)));

/** The same in bytes, which are quicker to read one by one. */
export function skipNameInBytes(bytes: Uint8Array, start: number, end: number): number {
  let index = start;
  while (index < end && FTEXT_BYTES[bytes[index]] === 1) index++;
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

/** The bit in which the two cases of an ASCII letter differ. */
const CASE_BIT = 0x20;

/** The longest name whose key still tells its length. */
export const MAX_KEYED_LENGTH = 0xff;

export const keyFrom = (length: number, first: number, last: number): number =>
  ((length & MAX_KEYED_LENGTH) << 16) | ((first | CASE_BIT) << 8) | last | CASE_BIT;

/** A number that is the same for equal names in any case, and seldom for others. */
export const keyOf = (name: string): number =>
  name ? keyFrom(name.length, name.charCodeAt(0), name.charCodeAt(name.length - 1)) : 0;

export const nameLengthOf = (key: number): number => key >> 16;

const isLetter = (code: number): boolean => (code | CASE_BIT) >= 0x61 && (code | CASE_BIT) <= 0x7a;

/** Compares without case, and without making a string. */
export function isSameName(name: string, other: string): boolean {
  if (name === other) return true;
  if (name.length !== other.length) return false;
  for (let index = 0; index < name.length; index++) {
    const code = name.charCodeAt(index);
    const difference = code ^ other.charCodeAt(index);
    if (difference && !(difference === CASE_BIT && isLetter(code))) return false;
  }
  return true;
}

/** The "From " line that a mailbox file puts before a message. `From : x` is a field. */
export const isEnvelopeLine = (line: string): boolean => /^>?From /.test(line) && !isFieldLine(line);
