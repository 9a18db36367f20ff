// How many messages a search has matched and missed.
import { note } from '../output/failure.js';
import { isTerminal } from '../output/stdout.js';
import { sharedTally } from '../output/tally.js';
import { plural } from '../output/words.js';

const outcomes = sharedTally('search');

export const countOutcome = (isMatch: boolean): void => outcomes.add(isMatch ? 'matched' : 'missed');

/** For messages that an index has shown not to match. */
export const countRuledOut = (count: number): void => outcomes.add('missed', count);

/** For the end of a search, on the main thread. A script needs no telling that its input is empty. */
export function noteIfNothingMatched(): void {
  if (!isTerminal || outcomes.get('matched')) return;
  note(`imf: nothing matched the search in ${plural(outcomes.get('missed'), 'message')}`);
}
