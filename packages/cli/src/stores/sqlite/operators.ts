// What the index holds for each search operator, and what it can rule out. It only narrows the candidates: the matcher of
// a scan decides. So each condition here must be true of every message that the operator matches.
import { type AddressKey, peopleOf } from '@imf/pages/mail/people';
import { listOf, messageIdOf, OPERATORS, readDay, readSize } from '@imf/pages/search/operators';
import { isEverywhere, labelKey, placeKeysOf } from '@imf/pages/search/places';
import { isWholeAddress, normalise, splitAtWildcards } from '@imf/pages/search/text';
import type { Candidate } from '../../search/candidate.js';
import { asOneTerm, partsNeededFor, partsOf, type Term, wordsNeededFor, wordsOf } from './terms.js';

/** Terms that a message must all have, or a comparison of one of its columns. No terms rule out nothing. */
export type Condition = Term[] | { comparison: string; value: number };

interface IndexedOperator {
  /** The texts of a message that it looks at. */
  textsOf?(candidate: Candidate): string[];
  /** The terms of such a text, without the operator's name. */
  split?(text: string): string[];
  conditionFor(value: string): Condition;
}

function wordsFor(value: string): Term[] {
  const terms = wordsNeededFor(splitAtWildcards(value));
  // An address may stand directly beside a letter that is not ASCII.
  return isWholeAddress(value) ? terms.filter(({ text }) => /^\w/.test(text)) : terms;
}

const splitWords = (text: string): string[] => wordsOf(normalise(text));

const byParts = (textsOf: (candidate: Candidate) => string[]): IndexedOperator => ({
  textsOf,
  split: (text) => partsOf(normalise(text)),
  conditionFor: (value) => partsNeededFor(normalise(value).split('*')),
});

const byPeople = (key: AddressKey): IndexedOperator =>
  byParts(({ message }) => peopleOf(message, key).map(({ name, address }) => `${name} ${address}`));

/** For an operator with a few fixed values. Any that are not named here are not indexed. */
function byValues(operator: string, values: string[]): IndexedOperator {
  const tests = values.map((value) => ({ value, test: OPERATORS[operator].compile(value) }));
  return {
    textsOf: (candidate) => tests.filter(({ test }) => test(candidate)).map(({ value }) => value),
    split: (value) => [value],
    conditionFor: (value) =>
      values.includes(value.toLowerCase()) ? [{ text: value.toLowerCase(), isStart: false }] : [],
  };
}

const byColumn = (comparison: string, read: (value: string) => number): IndexedOperator => ({
  conditionFor: (value) => ({ comparison, value: read(value) }),
});

export const INDEXED_OPERATORS = new Map<string, IndexedOperator>(
  Object.entries({
    '': { conditionFor: wordsFor },
    subject: { textsOf: ({ message }) => [message.subject ?? ''], split: splitWords, conditionFor: wordsFor },
    from: byPeople('from'),
    to: byPeople('to'),
    cc: byPeople('cc'),
    bcc: byPeople('bcc'),
    filename: byParts(({ fileNames }) => fileNames),
    list: byParts((candidate) => [listOf(candidate)]),
    rfc822msgid: {
      textsOf: (candidate) => [messageIdOf(candidate)],
      split: splitWords,
      conditionFor: (value) => wordsNeededFor(normalise(value).split('*')),
    },
    in: {
      textsOf: placeKeysOf,
      split: (key) => [asOneTerm(key)],
      conditionFor: (value) => (isEverywhere(value) ? [] : [{ text: asOneTerm(labelKey(value)), isStart: false }]),
    },
    is: byValues('is', ['read', 'unread', 'starred', 'replied', 'draft', 'deleted']),
    has: byValues('has', ['attachment']),
    after: byColumn('date >= ?', readDay),
    before: byColumn('date < ?', readDay),
    larger: byColumn('size > ?', readSize),
    smaller: byColumn('size < ?', readSize),
  } satisfies Record<string, IndexedOperator>),
);
