import { createReply } from '@imf/message';
import { REPLY_KEYS } from '@imf/message/internal';
import type { Command } from 'commander';
import { printAnswer } from '../drafts/answer.js';
import { composeOptions, type DraftFlags, takesDraft, takesOriginal } from '../drafts/flags.js';
import { examples } from '../flags.js';

interface ReplyFlags extends DraftFlags {
  all?: boolean;
}

export function define(command: Command): void {
  takesDraft(takesOriginal(command))
    .description('write a reply to a message')
    .option('--all', "also copy the original's To and Cc")
    .addHelpText('after', examples("reply mail.eml --from bob@example.org --all --text 'Agreed.'"))
    .action(reply);
}

function reply(input: string | undefined, flags: ReplyFlags): Promise<void> {
  return printAnswer(input, flags, REPLY_KEYS, (original, draft) =>
    createReply(original, { ...draft, replyAll: flags.all ?? draft.replyAll }, composeOptions(draft, flags)),
  );
}
