/** The names in a list that white space parts. */
export const wordsOf = (list: string): string[] => list.match(/[^ \t\n\f\r]+/g) ?? [];

export const setOf = (list: string): ReadonlySet<string> => new Set(wordsOf(list));
