import { composeMessage } from '@imf/message';
import { DRAFT_KEYS } from '@imf/message/internal';
import type { Command } from 'commander';
import { composeOptions, type DraftFlags, takesDraft } from '../drafts/flags.js';
import { readDraft } from '../drafts/read.js';
import { examples } from '../flags.js';
import { printMail } from '../output/stdout.js';

export function define(command: Command): void {
  takesDraft(command)
    .description('write a new message')
    .addHelpText(
      'after',
      examples(
        "compose --from ann@example.org --to bob@example.org --subject Hi --text 'Hello'",
        'compose --json draft.json',
      ),
    )
    .action(compose);
}

function compose(flags: DraftFlags): Promise<void> | undefined {
  const draft = readDraft(flags, DRAFT_KEYS);
  return printMail(composeMessage(draft, composeOptions(draft, flags)).toBytes());
}
