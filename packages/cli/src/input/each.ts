// Goes through the inputs of a command. What cannot be read is reported, and the rest goes on.
import { type Dialect, FormatError, LimitError } from '@imf/lexer';
import type { Message } from '@imf/message';
import { OutputError, reportFailure } from '../output/failure.js';
import { clearProgress, showProgress } from '../output/progress.js';
import { letSignalsIn } from '../output/unfinished.js';
import type { ReadingFlags } from '../reading-flags.js';
import { selectorOf } from '../search/select.js';
import { type Item, itemsOf, placeOf } from './items.js';
import { type OpenFile, open } from './open.js';
import { withTnefUnpacked } from './outlook.js';
import { listSources, type Source } from './walk.js';

export type MessageHandler = (message: Message<Dialect>, item: Item) => Promise<void> | void;

let messageCount = 0;
let byteCount = 0;

function reportInputFailure(error: unknown, path: string): void {
  if (error instanceof OutputError) throw error;
  reportFailure(error, path === '-' ? 'stdin' : path, error instanceof LimitError ? 1 : 2);
}

/** All are listed before any is read, so that what a command writes is never read as its input. */
export function sourcesOf(inputs: string[]): Source[] {
  return (inputs.length ? inputs : ['-']).flatMap((input) => {
    try {
      return listSources(input);
    } catch (error) {
      reportInputFailure(error, input);
      return [];
    }
  });
}

export async function eachFile(
  inputs: string[],
  flags: ReadingFlags,
  handle: (file: OpenFile) => Promise<void>,
): Promise<void> {
  for (const source of sourcesOf(inputs)) {
    const isOnlyInput = !source.wasFound && inputs.length < 2;
    try {
      await handle({ ...source, ...(await open(source.path, flags.inputFormat)), isOnlyInput });
    } catch (error) {
      reportInputFailure(error, source.path);
    }
  }
  clearProgress();
}

/** A fault of one message, after which the next is still worth reading. */
const isFaultOfMessage = (error: unknown): boolean =>
  error instanceof LimitError || error instanceof FormatError || error instanceof RangeError;

/** `skip` gets the messages that `--search` or `--unique` leaves out. */
export async function eachInFile(
  file: OpenFile,
  flags: ReadingFlags,
  handle: MessageHandler,
  skip?: MessageHandler,
): Promise<void> {
  const isSelected = await selectorOf(flags);
  for await (const item of itemsOf(file, flags)) {
    try {
      const message = flags.unpackTnef ? withTnefUnpacked(item.read(), flags, placeOf(item)) : item.read();
      byteCount += message.toBytes().length;
      await (isSelected(message, item) ? handle : skip)?.(message, item);
    } catch (error) {
      if (!isFaultOfMessage(error)) throw error instanceof OutputError ? error : new OutputError(error);
      reportFailure(error, placeOf(item), 1);
    }
    showProgress(++messageCount, byteCount);
    await letSignalsIn();
  }
}

export const eachMessage = (inputs: string[], flags: ReadingFlags, handle: MessageHandler): Promise<void> =>
  eachFile(inputs, flags, (file) => eachInFile(file, flags, handle));
