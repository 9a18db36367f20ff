import { composeMessage, createForward, type Dialect, type Draft, type Message } from '@imf/message';
import { DRAFT_KEYS, forwardSubject } from '@imf/message/internal';
import type { Command } from 'commander';
import { printAnswer } from '../drafts/answer.js';
import { composeOptions, type DraftFlags, takesDraft, takesOriginal } from '../drafts/flags.js';
import { withQuote } from '../drafts/quote.js';
import { examples } from '../flags.js';

interface ForwardFlags extends DraftFlags {
  quote?: boolean;
}

export function define(command: Command): void {
  takesDraft(takesOriginal(command))
    .description('write a message that forwards another, attached whole')
    .option('--quote', 'put its text in the body and attach its files, in place of the whole message')
    .addHelpText('after', examples("forward mail.eml --from bob@example.org --to cy@example.org --text 'See this.'"))
    .action(forward);
}

function inlineForward(original: Message<Dialect>, draft: Draft): Draft {
  const files = original.attachments.map(({ content, filename, contentType, parameters }) => ({
    content,
    filename,
    contentType,
    parameters,
  }));
  return {
    ...draft,
    ...withQuote(draft, original, 'forward'),
    subject: draft.subject ?? forwardSubject(original.subject),
    attachments: [...(draft.attachments ?? []), ...files],
  };
}

function forward(input: string | undefined, flags: ForwardFlags): Promise<void> {
  return printAnswer(input, flags, DRAFT_KEYS, (original, draft) => {
    const options = composeOptions(draft, flags);
    return flags.quote
      ? composeMessage(inlineForward(original, draft), options)
      : createForward(original, draft, options);
  });
}
