// `--search`
import type { Dialect, Message } from '@imf/message';
import type { Test } from '@imf/pages/search/candidate';
import { compileQuery } from '@imf/pages/search/match';
import { parseQuery, QueryError } from '@imf/pages/search/query';
import { TopicError } from '../output/failure.js';
import type { ReadingFlags } from '../reading-flags.js';
import type { Item } from '../stores/item.js';
import { Candidate } from './candidate.js';
import { countOutcome } from './outcomes.js';
import { plainFilterFor } from './plain-filter.js';

function compileFlag(query: string): Test {
  try {
    return compileQuery(parseQuery(query), plainFilterFor);
  } catch (error) {
    throw error instanceof QueryError ? new TopicError(`--search: ${error.message}`, 'search') : error;
  }
}

/** @throws TopicError */
export function compileSearch(query: string, flags: ReadingFlags): (message: Message<Dialect>, item: Item) => boolean {
  const test = compileFlag(query);
  return (message, item) => {
    const isMatch = test(new Candidate(message, item, flags));
    countOutcome(isMatch);
    return isMatch;
  };
}
