/** The names in a list that white space parts. */
export const wordsOf = (list: string): string[] =>
  list && !/[ \t\n\f\r]/.test(list) ? [list] : (list.match(/[^ \t\n\f\r]+/g) ?? []);

export const setOf = (list: string): ReadonlySet<string> => new Set(wordsOf(list));

/** Space, tab, LF or form feed. */
export const isSpace = (code: number): boolean => code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0c;

export function skipSpace(text: string, start: number): number {
  let index = start;
  while (index < text.length && isSpace(text.charCodeAt(index))) index++;
  return index;
}
