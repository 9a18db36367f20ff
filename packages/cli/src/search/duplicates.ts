// How many copies `--unique` has skipped.
import { note } from '../output/failure.js';
import { plural } from '../output/words.js';

let count = 0;

/** A command that has not reported them does so as it ends, before the notes that a pager held back are printed. */
export function countDuplicate(): void {
  if (count++ === 0) process.prependOnceListener('exit', reportDuplicates);
}

export function reportDuplicates(): void {
  if (count) note(`imf: --unique skipped ${plural(count, 'duplicate')}`);
  count = 0;
}
