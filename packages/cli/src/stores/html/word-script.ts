// Looks words up in an archive's word index, whose format is in word-index.ts. It runs in the browser.
import type { FindWord } from '@imf/pages/row-search';
import type { NeededTerm, Terms } from '@imf/pages/terms';
import type { IndexRow } from './index-script.js';

/** One file of the index. It has the terms from its first up to the first of the next. */
export interface Piece {
  first: string;
  href: string;
}

/** An archive gets this function's source, so it must use nothing from outside itself. */
export function createFindWord(terms: Terms): FindWord {
  const MAX_KEPT_PIECES = 100;
  const pieces: Piece[] = JSON.parse(document.getElementById('pieces')?.textContent ?? '');
  const kept = new Map<string, Promise<string[]>>();

  /** A page on a disk may not fetch a file, but it may run one. */
  function load(href: string): Promise<string[]> {
    return new Promise((resolve, reject) => {
      const script = document.createElement('script');
      script.onload = script.onerror = () => {
        script.remove();
        const { words } = script.dataset;
        if (words) return resolve(words.split('\n'));
        kept.delete(href);
        reject(
          new Error(`The search needs the file ${href}, which is missing or damaged. Copy the whole archive again.`),
        );
      };
      script.src = href;
      document.head.append(script);
    });
  }

  function linesOf({ href }: Piece): Promise<string[]> {
    const lines = kept.get(href) ?? load(href);
    kept.delete(href);
    kept.set(href, lines);
    const [leastRecent] = kept.keys();
    if (kept.size > MAX_KEPT_PIECES) kept.delete(leastRecent);
    return lines;
  }

  function addNumbers(line: string, numbers: Set<number>): void {
    for (const list of line.split(' ').slice(1)) {
      let number = 0;
      for (const gap of list.split(',')) {
        number += Number.parseInt(gap, 36);
        numbers.add(number);
      }
    }
  }

  async function messagesWith({ text, isPrefix }: NeededTerm): Promise<Set<number>> {
    const home = pieces.filter(({ first }) => first <= text).pop();
    const wanted = pieces.filter((piece) => piece === home || (isPrefix && piece.first.startsWith(text)));
    const start = isPrefix ? text : `${text} `;
    const numbers = new Set<number>();
    for (const lines of await Promise.all(wanted.map(linesOf)))
      for (const line of lines) if (line.startsWith(start)) addNumbers(line, numbers);
    return numbers;
  }

  return async (word, isUnfinished) => {
    const sets = await Promise.all(terms.neededFor(word, isUnfinished).map(messagesWith));
    return (row) => sets.length > 0 && sets.every((numbers) => numbers.has((row as IndexRow).number));
  };
}
