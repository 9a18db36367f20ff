// The search box, which takes the language of `imf list --search`.
import { textOf } from '@imf/body';
import { classifyMessage } from '@imf/bounce';
import { LimitError, parseMessage } from '@imf/message';
import { arrivalIn, type Place, stateAt } from '@imf/pages/mail/place';
import { Candidate, type Test } from '@imf/pages/search/candidate';
import { compileQuery } from '@imf/pages/search/match';
import { parseQuery, type Query } from '@imf/pages/search/query';
import type { Entry, Mailbox } from './archive.js';
import { opener } from './outlook.js';

export interface Found {
  indices: number[];
  /** What the reader should know of how they were found. */
  notes: string[];
}

/** How long a search works before it lets the page handle keys. */
const SLICE_MS = 12;

/** The operators whose value may end in a star. */
const TAKES_STAR = ['', 'subject', 'from', 'to', 'cc', 'bcc'];

/** Its text is kept with it, so that only the first search has to decode it. */
const candidates = new WeakMap<Entry, Candidate>();

function createCandidate({ bytes, fromLine }: Entry, place: Place): Candidate {
  const message = parseMessage(bytes);
  return new Candidate(message, {
    place: () => place,
    state: () => stateAt(message, place, { arrival: arrivalIn(fromLine) }),
    kind: () => classifyMessage(message).kind,
    opener: () => opener,
    textOfHtml: (body) => textOf(body, { prefer: 'html' }),
  });
}

async function scan({ entries, place }: Mailbox, test: Test, signal: AbortSignal): Promise<Found> {
  const indices: number[] = [];
  let tooLarge = 0;
  let sliceEnd = 0;
  for (const [index, entry] of entries.entries()) {
    if (performance.now() > sliceEnd) {
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
      sliceEnd = performance.now() + SLICE_MS;
    }
    try {
      const candidate = candidates.get(entry) ?? createCandidate(entry, place);
      candidates.set(entry, candidate);
      if (test(candidate)) indices.push(index);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      tooLarge++;
    }
  }
  return { indices, notes: tooLarge ? [`Messages that are too large to search: ${tooLarge}.`] : [] };
}

/** Its last word, if that may be half typed. A space, a quote or a bracket after it says that it is whole. */
function unfinishedWordOf(text: string, query: Query): string | undefined {
  if (query.type === 'not') return undefined;
  if (query.type !== 'term') return unfinishedWordOf(text, query.queries[query.queries.length - 1]);
  const { operator, value } = query;
  return TAKES_STAR.includes(operator) && text.endsWith(value) && !value.includes('*') ? value : undefined;
}

/**
 * Finds what the command finds. If that is nothing, the last word is taken as the start of a word.
 * @throws QueryError
 */
export async function searchMailbox(mailbox: Mailbox, text: string, signal: AbortSignal): Promise<Found> {
  const query = parseQuery(text);
  const exact = await scan(mailbox, compileQuery(query), signal);
  const word = unfinishedWordOf(text, query);
  if (exact.indices.length || word === undefined) return exact;
  const { indices, notes } = await scan(mailbox, compileQuery(parseQuery(`${text}*`)), signal);
  return indices.length ? { indices, notes: [`Nothing matches ${word}, so these match ${word}*.`, ...notes] } : exact;
}
