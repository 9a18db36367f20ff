// What a search box finds by itself, and with the help of a word index. It runs in the browser.
import type { Fold } from './fold.js';
import type { Row } from './row.js';

/** Gives a test for the messages that have a folded word. With `isUnfinished`, the word may go on. */
export type FindWord = (word: string, isUnfinished: boolean) => Promise<(row: Row) => boolean>;

/**
 * A row matches if each word is any part of its own text, or is found by `findWord`.
 * An archive gets this function's source, so it must use nothing from outside itself.
 */
export function createRowSearch(fold: Fold, findWord?: FindWord): (query: string, rows: Row[]) => Promise<number[]> {
  const texts = new WeakMap<Row, string>();

  function textOf(row: Row): string {
    if (!texts.has(row)) texts.set(row, fold(`${row.people} ${row.subject} ${row.start}`));
    return texts.get(row) ?? '';
  }

  return async (query, rows) => {
    const folded = fold(query);
    // Quotation marks around words are not looked for.
    const words = [...folded.matchAll(/[^\s"]+/g)];
    const tests = await Promise.all(
      words.map(async ({ 0: word, index }) => {
        const hasWord = await findWord?.(word, index + word.length === folded.length);
        return (row: Row) => hasWord?.(row) || textOf(row).includes(word);
      }),
    );
    return [...rows.keys()].filter((index) => tests.every((test) => test(rows[index])));
  };
}
