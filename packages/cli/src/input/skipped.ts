// Every file under an input is either read or counted here.
import { note } from '../output/failure.js';
import { sharedTally } from '../output/tally.js';
import { plural } from '../output/words.js';
import type { ReadingFlags } from '../reading-flags.js';
import type { SkipReason } from './source.js';

/** Each follows a count or a file's name. */
const DESCRIPTIONS: Record<SkipReason, string> = {
  index: "with a program's index or settings",
  notMail: 'not mail',
  empty: 'empty',
  hidden: 'hidden',
  arriving: 'still being written',
  detached: 'with an attachment that Apple Mail keeps separately',
  link: 'linking to no new mail',
  special: 'not a regular file',
  output: 'being written by this command',
  unreadable: 'not readable',
};

const skipped = sharedTally('skipped files');

export function countSkipped(path: string, reason: SkipReason, { verbose }: ReadingFlags): void {
  skipped.add(reason);
  if (verbose) note(`imf: skipped ${path}: ${DESCRIPTIONS[reason]}`);
}

/** The last line of a run that skipped any file. */
export function noteSkipped({ verbose }: ReadingFlags): void {
  const counts = skipped.byCount();
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  if (!total) return;
  const reasons = counts.map(([reason, count]) => `${count} ${DESCRIPTIONS[reason as SkipReason]}`).join(', ');
  const hint = verbose ? '' : `; --verbose names ${total > 1 ? 'them' : 'it'}`;
  note(`imf: skipped ${plural(total, 'file')} (${reasons})${hint}`);
}
