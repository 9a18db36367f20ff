import { createReply } from '@imf/message';
import { REPLY_KEYS } from '@imf/message/internal';
import type { Command } from 'commander';
import { printAnswer } from '../drafts/answer.js';
import { composeOptions, type DraftFlags, takesDraft, takesOriginal } from '../drafts/flags.js';
import { withQuote } from '../drafts/quote.js';
import { examples } from '../flags.js';

interface ReplyFlags extends DraftFlags {
  all?: boolean;
  quote?: boolean;
}

export function define(command: Command): void {
  takesDraft(takesOriginal(command))
    .description('write a reply to a message')
    .option('--all', "reply to everyone in the original's To and Cc too")
    .option('--to-list', 'reply to the mailing list, instead of the author')
    .option('--quote', 'quote the original below your text')
    .addHelpText('after', examples("reply mail.eml --from bob@example.org --all --text 'Agreed.'"))
    .action(reply);
}

function reply(input: string | undefined, flags: ReplyFlags): Promise<void> {
  return printAnswer(input, flags, REPLY_KEYS, (original, draft) => {
    const body = flags.quote ? withQuote(draft, original, 'reply') : {};
    const replyAll = flags.all ?? draft.replyAll;
    return createReply(original, { ...draft, ...body, replyAll }, composeOptions(draft, flags));
  });
}
