// The terms of an archive's word index. A message and a query are cut by the same rule, after both are folded.

export interface Terms {
  /** Calls `visit` with each term of a text, as often as it occurs. */
  eachIn(text: string, visit: (term: string, start: number, end: number) => void): void;
  /** What a message must have to match a word of a query. With `isUnfinished`, the word may go on. */
  neededFor(word: string, isUnfinished: boolean): NeededTerm[];
}

export interface NeededTerm {
  text: string;
  /** Whether any term that starts so will do. */
  isPrefix: boolean;
}

/** An archive gets this function's source, so it must use nothing from outside itself. */
export function createTerms(): Terms {
  /** The scripts in which the command's search matches whole words. A longer word is cut into several terms. */
  const WORD = ['[a-z0-9]', '[^\\P{sc=Latin}a-z]', '\\p{sc=Cyrillic}', '\\p{sc=Greek}']
    .map((letter) => `${letter}{1,40}`)
    .join('|');
  /** In any other script a word may start anywhere, so each character starts a term of three. */
  const OTHER = '[^\\0-\\x7f\\s\\p{P}\\p{Cc}\\p{Cs}]';
  /** Chinese and Japanese have so many characters that two are enough. */
  const FIRST_IDEOGRAPH = '\u2e80';
  const TERM = new RegExp(`(${WORD})|(${OTHER})(?=(${OTHER}?)(${OTHER}?))`, 'gu');
  const startsWord = new RegExp(`^(?:${WORD})`, 'u');

  const eachIn: Terms['eachIn'] = (text, visit) => {
    let [previous, previousEnd] = ['', 0];
    for (const { 1: word, 2: first, 3: second, 4: third, index: start } of text.matchAll(TERM)) {
      const term = word ?? first + second + (first < FIRST_IDEOGRAPH ? third : '');
      const end = start + term.length;
      visit(term, start, end);
      if (!word) continue;
      // Without `ann@example` and `example.org`, an address would find all mail that has an Ann and any example.
      const joint = previous && start === previousEnd + 1 ? text[previousEnd] : '';
      if (joint === '@' || joint === '.') visit(previous + joint + word, previousEnd - previous.length, end);
      previous = word;
      previousEnd = end;
    }
  };

  const neededFor: Terms['neededFor'] = (word, isUnfinished) => {
    const needed: NeededTerm[] = [];
    let coveredEnd = 0;
    eachIn(word, (text, start, end) => {
      if (startsWord.test(text)) {
        const isPrefix = word[end] === '*' || (isUnfinished && end === word.length);
        // What follows a star may be the end of any term.
        if (word[start - 1] !== '*') needed.push({ text, isPrefix });
      } else if (end > coveredEnd) {
        needed.push({ text, isPrefix: true });
        coveredEnd = end;
      }
    });
    return needed;
  };

  return { eachIn, neededFor };
}
