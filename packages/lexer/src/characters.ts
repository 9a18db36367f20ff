/** RFC 5322 §3.2.3 atext, with the non-ASCII characters of RFC 6532. */
export const ATEXT = 1;
/** In an RFC 733 atom: also `.`, `[` and `]`. */
export const ATOM_733 = 2;
/** In an RFC 724 atom: also the backslash. */
export const ATOM_724 = 4;

const TAB = 9;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;

const CLASSES = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) => {
  const char = String.fromCharCode(code);
  if (code <= SPACE || code === 127 || '()<>@,;:"'.includes(char)) return 0;
  if (char === '\\') return ATOM_724;
  return '.[]'.includes(char) ? ATOM_724 | ATOM_733 : ATOM_724 | ATOM_733 | ATEXT;
});

/** The end of the run of characters of one class that begins at `index`. */
export function skipClass(text: string, index: number, characterClass: number): number {
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 128 && !(CLASSES[code] & characterClass)) break;
  }
  return index;
}

/** dot-atom-text = 1*atext *("." 1*atext). Gives its end, or -1 if none is at `index` or it ends in a dot. */
function skipDotAtom(text: string, index: number): number {
  for (;;) {
    const end = skipClass(text, index, ATEXT);
    if (end === index) return -1;
    if (text[end] !== '.') return end;
    index = end + 1;
  }
}

export const isDotAtom = (text: string): boolean => skipDotAtom(text, 0) === text.length;

export const isAtom = (text: string): boolean => text !== '' && skipClass(text, 0, ATEXT) === text.length;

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
