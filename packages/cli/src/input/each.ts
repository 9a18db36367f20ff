// Goes through the inputs of a command. What cannot be read is reported, and the rest goes on.
import { type Dialect, FormatError, LimitError } from '@imf/lexer';
import type { Message } from '@imf/message';
import type { ReadingFlags } from '../flags.js';
import { note, reportFailure } from '../output/failure.js';
import { clearProgress, showProgress } from '../output/progress.js';
import { type Item, itemsOf, placeOf } from './items.js';
import { type Opened, open } from './open.js';
import { listFolder } from './walk.js';

export type MessageHandler = (message: Message<Dialect>, item: Item, alone: boolean) => Promise<void> | void;

/** A failure to write, which ends the command: the next input would fail too. */
class OutputError extends Error {}

let messageCount = 0;
let byteCount = 0;

/** `alone` says that the file is the command's only input. */
export async function eachFile(
  inputs: string[],
  flags: ReadingFlags,
  handle: (path: string, opened: Opened, alone: boolean) => Promise<void>,
): Promise<void> {
  const attempt = async (path: string, work: () => Promise<void>): Promise<void> => {
    try {
      await work();
    } catch (error) {
      if (error instanceof OutputError) throw error.cause;
      reportFailure(error, path === '-' ? 'stdin' : path, error instanceof LimitError ? 1 : 2);
    }
  };
  for (const input of inputs.length ? inputs : ['-']) {
    await attempt(input, async () => {
      const files = listFolder(input);
      if (files?.length === 0) note(`imf: ${input}: has no mail`);
      for (const path of files ?? [input]) {
        await attempt(path, async () => handle(path, await open(path, flags.inputFormat), !files && inputs.length < 2));
      }
    });
  }
  clearProgress();
}

export async function eachInFile(
  path: string,
  opened: Opened,
  flags: ReadingFlags,
  alone: boolean,
  handle: MessageHandler,
): Promise<void> {
  if (!flags.dialect && (opened.format === 'its' || opened.format === 'tenex')) {
    note(`imf: ${path}: is a mail file of ${opened.format.toUpperCase()}, whose headers need --dialect auto`);
  }
  for await (const item of itemsOf(path, opened, flags)) {
    try {
      const message = item.read();
      byteCount += message.toBytes().length;
      await handle(message, item, alone && !item.inArchive);
    } catch (error) {
      if (!(error instanceof LimitError || error instanceof FormatError || error instanceof RangeError))
        throw new OutputError('', { cause: error });
      reportFailure(error, placeOf(item), 1);
    }
    showProgress(++messageCount, byteCount);
  }
}

/** `alone` says that the input is one file that holds one message. */
export const eachMessage = (inputs: string[], flags: ReadingFlags, handle: MessageHandler): Promise<void> =>
  eachFile(inputs, flags, (path, opened, alone) => eachInFile(path, opened, flags, alone, handle));
