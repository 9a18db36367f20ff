import { type Attachment, composeMessage, createForward, type Dialect, type Draft, type Message } from '@imf/message';
import { DRAFT_KEYS, forwardSubject } from '@imf/message/internal';
import type { Command } from 'commander';
import { printAnswer } from '../drafts/answer.js';
import { composeOptions, type DraftFlags, keepBccOption, takesDraft, takesOriginal } from '../drafts/flags.js';
import { withQuote } from '../drafts/quote.js';
import { examples } from '../flags.js';

interface ForwardFlags extends DraftFlags {
  quote?: boolean;
}

export function define(command: Command): void {
  takesDraft(takesOriginal(command))
    .description('forward a message as an attachment')
    .option('--quote', "include the original's text and files, instead of attaching the whole message")
    .addOption(keepBccOption())
    .addHelpText('after', examples("forward mail.eml --from bob@example.org --to cy@example.org --text 'See this.'"))
    .action(forward);
}

function inlineForward(original: Message<Dialect>, draft: Draft): Draft {
  const { attachments = [], ...body } = withQuote(draft, original, 'forward');
  const isInQuote = ({ inline, content }: Attachment): boolean =>
    inline &&
    attachments.some((other) => other.content instanceof Uint8Array && !Buffer.compare(other.content, content));
  const files = original.attachments
    .filter((attachment) => !isInQuote(attachment))
    .map(({ content, filename, contentType, parameters }) => ({ content, filename, contentType, parameters }));
  const subject = draft.subject ?? forwardSubject(original.subject);
  return { ...draft, ...body, subject, attachments: [...attachments, ...files] };
}

function forward(input: string | undefined, flags: ForwardFlags): Promise<void> {
  return printAnswer(input, flags, DRAFT_KEYS, (original, draft) => {
    const options = composeOptions(draft, flags);
    return flags.quote
      ? composeMessage(inlineForward(original, draft), options)
      : createForward(original, draft, { ...options, keepBcc: flags.keepBcc });
  });
}
