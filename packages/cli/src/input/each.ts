// Goes through the inputs of a command. What cannot be read is reported, and the rest goes on.

import { statSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import type { Dialect } from '@imf/lexer';
import type { Message } from '@imf/message';
import { letSignalsIn } from '../files/unfinished.js';
import { countThreads } from '../jobs/count.js';
import { shareOf } from '../jobs/shard.js';
import { OutputError, reportFailure, UsageError } from '../output/failure.js';
import { addProgress, clearProgress } from '../output/progress.js';
import type { ReadingFlags } from '../reading-flags.js';
import { selectorOf } from '../search/select.js';
import { type Item, placeOf } from '../stores/item.js';
import { countMessage, readOrCount, reportInputFailure } from './account.js';
import { itemsOf } from './items.js';
import type { OpenFile } from './open.js';
import { withTnefUnpacked } from './outlook.js';
import { openPiece } from './pieces.js';
import type { Source } from './source.js';
import { listSources } from './walk/disk.js';

export type MessageHandler = (message: Message<Dialect>, item: Item) => Promise<void> | void;

let hasEnough = false;

function skipOutput(sources: Source[], outputFile: string): void {
  const output = statSync(outputFile, { throwIfNoEntry: false });
  for (const source of sources) {
    const stats = source.size === output?.size ? statSync(source.path) : undefined;
    const isOutput = stats !== undefined && stats.ino === output?.ino && stats.dev === output.dev;
    if (isOutput) Object.assign(source, { isSkipped: true, otherwise: 'output' });
  }
}

/** All are listed before any is read, so that what a command writes is never read as its input. */
function sourcesOf(inputs: string[], { shard, outputFile }: ReadingFlags): Source[] {
  const sources = (inputs.length ? inputs : ['-']).flatMap((input) => {
    try {
      return listSources(input);
    } catch (error) {
      reportInputFailure(error, input);
      return [];
    }
  });
  if (outputFile) skipOutput(sources, outputFile);
  return shard ? shareOf(sources, shard) : sources;
}

export async function eachFile(
  inputs: string[],
  flags: ReadingFlags,
  handle: (file: OpenFile) => Promise<void>,
): Promise<void> {
  const read = (source: Source): Promise<void> =>
    readOrCount(source, flags, async () => {
      const opened = await openPiece(source, flags);
      if (opened && 'packing' in opened) {
        const { eachMember } = await import('../stores/packed/read.js');
        await eachMember(source, opened, flags, { handle, hasEnough: () => hasEnough });
      } else if (opened) await handle({ ...opened, isOnlyInput: !source.wasFound && inputs.length < 2 });
    });
  if (!isMainThread) return (await import('../jobs/worker.js')).serveTasks(read);

  const sources = sourcesOf(inputs, flags);
  const threads = countThreads(sources, flags);
  if (threads > 1) await (await import('../jobs/run.js')).runOnThreads(sources, flags, threads, read);
  else for (const source of sources) if (!hasEnough) await read(source);
  clearProgress();
  if (flags.id && !flags.shard && !hasEnough) (await import('../search/ids.js')).reportMissingIds(flags.id);
  if (flags.search !== undefined) (await import('../search/outcomes.js')).noteIfNothingMatched();
}

/** The disk or the command line is at fault, and the next message would fail too. */
const endsTheCommand = (error: unknown): boolean =>
  error instanceof OutputError || error instanceof UsageError || (error instanceof Error && 'syscall' in error);

/** `skip` gets the messages that `--search`, `--id` or `--unique` leaves out, so no index may rule them out. */
export async function eachInFile(
  file: OpenFile,
  flags: ReadingFlags,
  handle: MessageHandler,
  skip?: MessageHandler,
): Promise<void> {
  if (hasEnough) return;
  const isSelected = await selectorOf(flags);
  for await (const item of itemsOf(file, skip ? { ...flags, search: undefined, id: undefined } : flags)) {
    countMessage();
    try {
      const stored = item.read();
      const message = flags.unpackTnef ? withTnefUnpacked(stored, flags, placeOf(item)) : stored;
      if (message !== stored) item.id = (await import('../stores/id.js')).idOf(stored, item);
      addProgress(1, message.toBytes().length);
      // Most messages need no wait, and even an idle one takes a turn of the queue.
      const handling = (isSelected(message, item) ? handle : skip)?.(message, item);
      if (handling) await handling;
    } catch (error) {
      if (endsTheCommand(error)) throw error instanceof OutputError ? error : new OutputError(error);
      reportFailure(error, placeOf(item), 1);
    }

    if (hasEnough) return;
    const pause = letSignalsIn();
    if (pause) await pause;
  }
}

export const eachMessage = (inputs: string[], flags: ReadingFlags, handle: MessageHandler): Promise<void> =>
  eachFile(inputs, flags, (file) => eachInFile(file, flags, handle));

/** No message after the first `limit` is read. */
export async function eachUpTo(
  limit: number | undefined,
  inputs: string[],
  flags: ReadingFlags,
  handle: MessageHandler,
): Promise<void> {
  if (limit === undefined) return eachMessage(inputs, flags, handle);
  let room = limit;
  if (!room) return;
  await eachMessage(inputs, { ...flags, usesThreads: false }, (message, item) => {
    hasEnough = --room === 0;
    return handle(message, item);
  });
}
