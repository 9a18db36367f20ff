// Recognises an addr-spec with its obsolete forms (RFC 5322 §3.4.1, §4.4), and reads no value.
import { skipAtom } from '@imf/lexer/internal';

const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '"': '"' };

/** The end of the comment, quoted string or literal that opens at `start`, or -1. Only comments nest. */
function skipEnclosure(text: string, start: number): number {
  const opener = text[start];
  let depth = 1;
  for (let index = start + 1; index < text.length; index++) {
    const char = text[index];
    // A backslash cannot quote the two characters of a line end.
    if (char === '\\' && text.startsWith('\r\n', index + 1)) return -1;
    if (char === '\\' || isFold(text, index)) index++;
    else if (char === '\0' || char === '\r' || char === '\n' || (char === '[' && opener === '[')) return -1;
    else if (char === CLOSERS[opener] && --depth === 0) return index + 1;
    else if (char === '(' && opener === '(') depth++;
  }
  return -1;
}

const isFold = (text: string, index: number): boolean => /^\r\n[ \t]/.test(text.slice(index, index + 3));

/** One character for each token: `a` for an atom, else its first. Comments and white space have none. */
function outline(text: string): string | undefined {
  let tokens = '';
  for (let index = 0; index < text.length; ) {
    const char = text[index];
    const atomEnd = skipAtom(text, index);
    const isBlank = char === ' ' || char === '\t' || isFold(text, index);
    if (!isBlank && char !== '(') tokens += atomEnd > index ? 'a' : char;
    if (CLOSERS[char]) index = skipEnclosure(text, index);
    else index = Math.max(atomEnd, index + (isFold(text, index) ? 2 : 1));
    if (index < 0) return undefined;
  }
  return tokens;
}

/** addr-spec = word *("." word) "@" (atom *("." atom) / domain-literal) */
export const isAddrSpec = (text: string): boolean => /^[a"]@[a[]$/.test(withoutRepeats(outline(text) ?? ''));

function withoutRepeats(tokens: string): string {
  const [local, domain = '', ...more] = tokens.split('@');
  return [local.replace(/(?<=[a"])\.[a"]/g, ''), domain.replace(/(?<=a)\.a/g, ''), ...more].join('@');
}
