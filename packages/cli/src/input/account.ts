// Reads a file, or else counts it with the reason.
import { LimitError } from '@imf/lexer';
import { OutputError, reportFailure } from '../output/failure.js';
import type { ReadingFlags } from '../reading-flags.js';
import { countSkipped } from './skipped.js';
import { EmptyFileError, NotMailError } from './sniff.js';
import type { SkipReason, Source } from './source.js';

let messagesMet = 0;

/** A file that fails after its first message was read in part, and is not counted as skipped. */
export function countMessage(): void {
  messagesMet++;
}

export function reportInputFailure(error: unknown, path: string): void {
  if (error instanceof OutputError) throw error;
  reportFailure(error, path === '-' ? 'stdin' : path, error instanceof LimitError ? 1 : 2);
}

/** A file that could not be opened at all. */
export class UnopenedError extends Error {}

const couldNotOpen = (error: unknown): boolean =>
  error instanceof UnopenedError || (error as NodeJS.ErrnoException).syscall === 'open';

function reasonFor(error: unknown, { otherwise }: Source): SkipReason {
  if (!(error instanceof NotMailError)) return 'unreadable';
  return error instanceof EmptyFileError && otherwise === 'notMail' ? 'empty' : otherwise;
}

/** What cannot be read is an error if it was meant to be mail, or has shown that it is. */
export async function readOrCount(source: Source, flags: ReadingFlags, read: () => Promise<void>): Promise<void> {
  if (source.isSkipped) return countSkipped(source.path, source.otherwise, flags);
  const before = messagesMet;
  try {
    await read();
  } catch (error) {
    const isHarmless = source.expects !== 'mail' && (error instanceof NotMailError || couldNotOpen(error));
    if (!isHarmless) reportInputFailure(error, source.path);
    const isWhollyUnread = messagesMet === before && !source.range?.start;
    if (source.wasFound && isWhollyUnread) countSkipped(source.path, reasonFor(error, source), flags);
  }
}
