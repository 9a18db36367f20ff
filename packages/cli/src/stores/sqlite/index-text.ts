// What a message gives to the index.

import { remembered } from '@imf/pages/remembered';
import { normalise } from '@imf/pages/search/text';
import { parseByFlags } from '../../input/options.js';
import { withoutNotes } from '../../output/failure.js';
import type { ReadingFlags } from '../../reading-flags.js';
import { Candidate } from '../../search/candidate.js';
import { INDEXED_OPERATORS } from './operators.js';
import { itemOfRow, type Place, type StoredState } from './place.js';
import type { Columns } from './schema.js';
import { forTokenizer, termOf } from './terms.js';

/** It is plain data, which another thread can be given. */
export interface Indexable {
  bytes: Uint8Array;
  hasHtml: boolean;
  place: Place;
  state: StoredState;
}

export interface IndexEntry {
  columns: Pick<Columns, 'date' | 'from_name' | 'from_address' | 'subject' | 'message_id'>;
  /** It is `undefined` if a search of the message would have an error or a warning to report. */
  text: string | undefined;
}

const TERM_MAKERS = [...INDEXED_OPERATORS].flatMap(([name, { textsOf, split }]) => {
  if (!textsOf || !split) return [];
  return {
    textsOf,
    termsOf: remembered((text) =>
      split(text)
        .map((term) => termOf(name, term))
        .join(' '),
    ),
  };
});

function textOf(candidate: Candidate): string {
  const pieces = candidate.searchedTexts().map((text) => forTokenizer(normalise(text)));
  for (const { textsOf, termsOf } of TERM_MAKERS) for (const text of textsOf(candidate)) pieces.push(termsOf(text));
  return pieces.join(' ');
}

function textIfWhole(candidate: Candidate): string | undefined {
  try {
    const { result, hasNotes } = withoutNotes(() => textOf(candidate));
    return hasNotes ? undefined : result;
  } catch {
    return undefined;
  }
}

function readEntry({ bytes, place, state }: Indexable, flags: ReadingFlags): IndexEntry {
  // Some commands also search the names that have no address.
  const message = parseByFlags(bytes, { ...flags, keepNames: true });
  const item = itemOfRow({ source: '', offset: 0, mode: 0, read: () => message }, place, state);
  const { date, from, subject, messageId } = message;
  const columns = {
    date: date?.epochMs ?? state.arrival,
    from_name: from[0]?.name,
    from_address: from[0]?.address,
    subject,
    message_id: messageId,
  };
  return { columns, text: textIfWhole(new Candidate(message, item, flags)) };
}

/** A message that was made from one of Outlook's may be past a limit that its source was within. It is stored all the same. */
export function indexEntryOf(message: Indexable, flags: ReadingFlags): IndexEntry {
  try {
    return readEntry(message, flags);
  } catch {
    return { columns: {}, text: undefined };
  }
}
