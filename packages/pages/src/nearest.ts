import { distance } from 'fastest-levenshtein';

/** ` (did you mean subject?)`, or `''` if nothing is near what was typed. */
export function suggestion(typed: string, known: Iterable<string>): string {
  const word = typed.slice(0, 100).toLowerCase();
  const costOf = (name: string): number => (word.length > 3 && name.includes(word) ? 2 : distance(word, name));
  const [best] = Array.from(known, (name) => ({ name, cost: costOf(name.toLowerCase()) })).sort(
    (a, b) => a.cost - b.cost,
  );
  return best && best.cost <= Math.max(2, word.length / 3) ? ` (did you mean ${best.name}?)` : '';
}
