import { resendMessage } from '@imf/message';
import { ORIGIN_KEYS, withoutBlindFields } from '@imf/message/internal';
import type { Command } from 'commander';
import { printAnswer } from '../drafts/answer.js';
import { composeOptions, type DraftFlags, keepBccOption, takesOrigin, takesOriginal } from '../drafts/flags.js';
import { examples } from '../flags.js';

export function define(command: Command): void {
  takesOrigin(takesOriginal(command))
    .description('redirect a message to new recipients, so that it still comes from its author')
    .addOption(keepBccOption())
    .addHelpText('after', examples('resend mail.eml --from bob@example.org --to cy@example.org'))
    .action(resend);
}

function resend(input: string | undefined, flags: DraftFlags): Promise<void> {
  return printAnswer(input, flags, ORIGIN_KEYS, (original, draft) =>
    resendMessage(flags.keepBcc ? original : withoutBlindFields(original), draft, composeOptions(draft, flags)),
  );
}
