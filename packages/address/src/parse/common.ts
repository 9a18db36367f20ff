// A shortcut for the lists that most mail has. Anything else is left to the general parser, which it must equal.
import { decodeEncodedWords } from '@imf/lexer';
import { ATEXT, isWsp, NONE, skipClass, skipDotAtom } from '@imf/lexer/internal';
import type { Mailbox } from '../types.js';

function skipWsp(text: string, index: number): number {
  while (index < text.length && isWsp(text.charCodeAt(index))) index++;
  return index;
}

/** The end of a run of atoms that single spaces part. */
function skipAtoms(text: string, start: number): number {
  for (let end = start, next = start; ; next = end + 1) {
    const atomEnd = skipClass(text, next, ATEXT);
    if (atomEnd === next) return end;
    end = atomEnd;
    if (text[end] !== ' ') return end;
  }
}

/** `a@x`, `<a@x>`, `Ann Lee <a@x>` and `"Lee, Ann" <a@x>`, parted by commas: all strict, and with no diagnostic. */
export function readCommonList(text: string): Mailbox[] | undefined {
  if (/[^\t -'*-[\]-~]/.test(text)) return undefined;
  const list: Mailbox[] = [];
  for (let index = 0; ; index++) {
    let start = skipWsp(text, index);
    let name = '';
    let at = skipDotAtom(text, start);
    const bracketed = at < 0 || text[at] !== '@';
    if (bracketed) {
      if (text[start] === '"') {
        index = text.indexOf('"', start + 1) + 1;
        if (!index) return undefined;
        name = text.slice(start + 1, index - 1);
      } else {
        index = skipAtoms(text, start);
        name = text.slice(start, index);
      }
      start = skipWsp(text, index) + 1;
      at = skipDotAtom(text, start);
      if (text[start - 1] !== '<' || at < 0 || text[at] !== '@') return undefined;
    }
    const end = skipDotAtom(text, at + 1);
    if (end < 0 || (bracketed && text[end] !== '>')) return undefined;
    list.push({
      type: 'mailbox',
      name: decodeEncodedWords(name),
      address: text.slice(start, end),
      local: text.slice(start, at),
      domain: text.slice(at + 1, end),
      comments: NONE,
    });
    index = skipWsp(text, bracketed ? end + 1 : end);
    if (index === text.length) return list;
    if (text[index] !== ',') return undefined;
  }
}
