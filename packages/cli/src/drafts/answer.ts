import type { Dialect } from '@imf/lexer';
import type { Message, ReplyDraft } from '@imf/message';
import { readOneMessage } from '../input/one.js';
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
  const original = await readOneMessage(path, flags);
  if (original) await printMail(answer(original, draft).toBytes());
}
