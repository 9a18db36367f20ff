/** Text as a server writes it, in any case, or a pattern where the wording varies. */
export type Phrase = string | RegExp;

const sourceOf = (phrase: Phrase): string =>
  typeof phrase === 'string' ? phrase.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') : phrase.source;

/** A pattern that finds any of the phrases. */
export const anyOf = (phrases: Phrase[]): RegExp => new RegExp(phrases.map(sourceOf).join('|'), 'i');
