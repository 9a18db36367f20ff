// Goes through the inputs of a command. What cannot be read is reported, and the rest goes on.
import { type Dialect, FormatError, LimitError } from '@imf/lexer';
import type { Message } from '@imf/message';
import type { ReadingFlags } from '../flags.js';
import { note, reportFailure } from '../output/failure.js';
import { clearProgress, showProgress } from '../output/progress.js';
import { type Item, itemsOf, placeOf } from './items.js';
import { type OpenFile, open } from './open.js';
import { listFolder } from './walk.js';

export type MessageHandler = (message: Message<Dialect>, item: Item) => Promise<void> | void;

/** A failure to write, which ends the command: the next input would fail too. */
class OutputError extends Error {}

let messageCount = 0;
let byteCount = 0;

export async function eachFile(
  inputs: string[],
  flags: ReadingFlags,
  handle: (file: OpenFile) => Promise<void>,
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
      const isOnlyInput = !files && inputs.length < 2;
      for (const path of files ?? [input]) {
        await attempt(path, async () => handle({ ...(await open(path, flags.inputFormat)), isOnlyInput }));
      }
    });
  }
  clearProgress();
}

/** A fault of one message, after which the next is still worth reading. */
const isFaultOfMessage = (error: unknown): boolean =>
  error instanceof LimitError || error instanceof FormatError || error instanceof RangeError;

export async function eachInFile(file: OpenFile, flags: ReadingFlags, handle: MessageHandler): Promise<void> {
  if (!flags.dialect && (file.format === 'its' || file.format === 'tenex')) {
    note(`imf: ${file.path}: is a mail file of ${file.format.toUpperCase()}, whose headers need --dialect auto`);
  }
  for await (const item of itemsOf(file, flags)) {
    try {
      const message = item.read();
      byteCount += message.toBytes().length;
      await handle(message, item);
    } catch (error) {
      if (!isFaultOfMessage(error)) throw new OutputError('', { cause: error });
      reportFailure(error, placeOf(item), 1);
    }
    showProgress(++messageCount, byteCount);
  }
}

export const eachMessage = (inputs: string[], flags: ReadingFlags, handle: MessageHandler): Promise<void> =>
  eachFile(inputs, flags, (file) => eachInFile(file, flags, handle));
