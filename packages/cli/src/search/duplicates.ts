// How many copies `--unique` has skipped.
import { note } from '../output/failure.js';
import { plural } from '../output/words.js';

let count = 0;

export function countDuplicate(): void {
  count++;
}

export function reportDuplicates(): void {
  if (count) note(`imf: --unique skipped ${plural(count, 'duplicate')}`);
  count = 0;
}
