// The characters of RFC 5322 §3.2, as codes, as classes for the scanner and as pieces of patterns.

export const TAB = 9;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;
export const DELETE = 127;

/** VCHAR: printable ASCII without the space. Like the next three, it goes between the brackets of a pattern. */
export const VCHAR = '\\x21-\\x7e';
/** VCHAR without the specials. */
export const ATEXT = "A-Za-z0-9!#$%&'*+\\-/=?^_`{|}~";
/** VCHAR without `"` and `\`. */
export const QTEXT = '\\x21\\x23-\\x5b\\x5d-\\x7e';
/** VCHAR without `(`, `)` and `\`. */
export const CTEXT = '\\x21-\\x27\\x2a-\\x5b\\x5d-\\x7e';

/** What an atom may hold in each grammar, as bits of one table. All hold the characters beyond ASCII (RFC 6532). */
export const ATOM_CLASSES = { modern: 1, rfc733: 2, rfc724: 4 };

function atomClassesOf(code: number): number {
  const { modern, rfc733, rfc724 } = ATOM_CLASSES;
  const char = String.fromCharCode(code);
  if (code <= SPACE || code === DELETE || '()<>@,;:"'.includes(char)) return 0;
  if (char === '\\') return rfc724;
  return '.[]'.includes(char) ? rfc724 | rfc733 : rfc724 | rfc733 | modern;
}

const CLASSES = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) => atomClassesOf(code));

/** The end of the atom that begins at `start`, which is `start` if none does. */
export function skipAtom(text: string, start: number, atomClass = ATOM_CLASSES.modern): number {
  let index = start;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 128 && !(CLASSES[code] & atomClass)) break;
  }
  return index;
}

export const isAtom = (text: string): boolean => text !== '' && skipAtom(text, 0) === text.length;

/** dot-atom-text = 1*atext *("." 1*atext) */
export function isDotAtom(text: string): boolean {
  for (let start = 0; ; ) {
    const end = skipAtom(text, start);
    if (end === start) return false;
    if (text[end] !== '.') return end === text.length;
    start = end + 1;
  }
}

/** WSP = SP / HTAB */
export const isWsp = (code: number): boolean => code === SPACE || code === TAB;

/** White space or a line break. */
export const isSpace = (code: number): boolean => code === SPACE || code === TAB || code === LF || code === CR;

export const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

/** A slice without mail white space at its ends; `trim()` would take more. */
export function trimSpace(text: string, start = 0, end = text.length): string {
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Lower case for ASCII letters only: the Kelvin sign is no `k`. */
export function lowerAscii(text: string): string {
  return isAscii(text) ? text.toLowerCase() : text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}

/** quoted-string */
export const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;
