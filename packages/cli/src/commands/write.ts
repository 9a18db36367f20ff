// `imf compose`, `imf reply` and `imf resend`.
import type { Dialect } from '@imf/lexer';
import {
  type ComposeOptions,
  composeMessage,
  createReply,
  type Message,
  type ReplyDraft,
  resendMessage,
} from '@imf/message';
import type { ReadingFlags } from '../flags.js';
import { eachMessage } from '../input/each.js';
import { printMail } from '../output/stdout.js';
import { DRAFT_KEYS, type DraftFlags, ORIGIN_KEYS, readDraft } from './draft.js';

type WriteFlags = DraftFlags & ReadingFlags & Pick<ComposeOptions, 'timeZone'> & { all?: boolean };

/** RFC 5322 §3.3: a date should be in local time. One that was given keeps its own zone. */
function optionsFor({ date }: ReplyDraft, { utf8, timeZone }: WriteFlags): ComposeOptions {
  return { utf8, timeZone, offsetMinutes: date || timeZone ? undefined : -Math.round(new Date().getTimezoneOffset()) };
}

/** Writes what `answer` makes of the one message in the input. */
async function answerWith(
  input: string,
  flags: WriteFlags,
  keys: string[],
  answer: (original: Message<Dialect>, draft: ReplyDraft) => Message<Dialect>,
): Promise<void> {
  if (input === '-' && [flags.json, flags.textFile, flags.htmlFile].includes('-'))
    throw new Error('stdin cannot be both the original and a part of the draft: name a file');
  const draft = readDraft(flags, keys);
  let original: Message<Dialect> | undefined;
  await eachMessage([input], flags, (message) => {
    if (original) throw new Error(`${input}: holds several messages, and one is needed`);
    original = message;
  });
  if (original) await printMail(answer(original, draft).toBytes());
}

export function compose(flags: WriteFlags): Promise<void> {
  const draft = readDraft(flags, DRAFT_KEYS);
  return printMail(composeMessage(draft, optionsFor(draft, flags)).toBytes());
}

export function reply(input: string | undefined, flags: WriteFlags): Promise<void> {
  return answerWith(input ?? '-', flags, [...DRAFT_KEYS, 'replyAll', 'aliases'], (original, draft) =>
    createReply(original, { ...draft, replyAll: flags.all ?? draft.replyAll }, optionsFor(draft, flags)),
  );
}

export function resend(input: string | undefined, flags: WriteFlags): Promise<void> {
  return answerWith(input ?? '-', flags, ORIGIN_KEYS, (original, draft) =>
    resendMessage(original, draft, optionsFor(draft, flags)),
  );
}
