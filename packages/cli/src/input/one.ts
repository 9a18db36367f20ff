import type { Dialect, Message } from '@imf/message';
import { UsageError } from '../output/failure.js';
import type { ReadingFlags } from '../reading-flags.js';
import { eachMessage } from './each.js';

/** The one message in an input, or `undefined` if it could not be read, which has then been reported. */
export async function readOneMessage(path: string, flags: ReadingFlags): Promise<Message<Dialect> | undefined> {
  let found: Message<Dialect> | undefined;
  await eachMessage([path], flags, (message) => {
    // Those with one id are copies.
    if (found && flags.id?.length !== 1) throw new UsageError(`${path}: has several messages; choose one with --id`);
    found = message;
  });
  return found;
}
