/** Text as a program writes it, or a pattern where the wording varies. A pattern's own flags do not count. */
type Phrase = string | RegExp;

const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** The source of a pattern that matches any of the phrases. */
export function anyOf(phrases: Phrase[]): string {
  const sources = phrases.map((phrase) => (typeof phrase === 'string' ? escapePattern(phrase) : phrase.source));
  return `(?:${sources.join('|')})`;
}
