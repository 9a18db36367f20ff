import type { Dialect } from '@imf/lexer';
import type { Message, ReplyDraft } from '@imf/message';
import { eachMessage } from '../input/each.js';
import { UsageError } from '../output/failure.js';
import { printMail } from '../output/stdout.js';
import type { DraftFlags } from './flags.js';
import { readDraft } from './read.js';

type Answer = (original: Message<Dialect>, draft: ReplyDraft) => Message<Dialect>;

/** Prints what `answer` makes of the one message in the input. `keys` are the draft's values that it takes. */
export async function printAnswer(
  input: string | undefined,
  flags: DraftFlags,
  keys: string[],
  answer: Answer,
): Promise<void> {
  const path = input ?? '-';
  if (path === '-' && [flags.json, flags.textFile, flags.htmlFile].includes('-')) {
    throw new Error('stdin cannot be both the original and a part of the draft: name a file');
  }
  const draft = readDraft(flags, keys);
  let original: Message<Dialect> | undefined;
  await eachMessage([path], flags, (message) => {
    if (original) throw new UsageError(`${path}: holds several messages, and one is needed`);
    original = message;
  });
  if (original) await printMail(answer(original, draft).toBytes());
}
