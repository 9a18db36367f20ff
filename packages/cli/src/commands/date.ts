import { parseDateTime } from '@imf/datetime';
import { withIsoText } from '@imf/message/internal';
import type { Command } from 'commander';
import { type FieldBodyFlags, printParsed, readsFieldBody } from '../field-body.js';
import { examples } from '../flags.js';
import { fail } from '../output/failure.js';

export function define(command: Command): void {
  readsFieldBody(command)
    .description('parse the date of an email, and print it as JSON')
    .addHelpText('after', examples("date '21 Nov 97 09:55 EST'"))
    .action(date);
}

function date(text: string, flags: FieldBodyFlags): Promise<void> | undefined {
  const parsed = parseDateTime(text, { dialect: flags.dialect });
  if (!parsed.value) fail(1);
  return printParsed({ ...parsed, value: parsed.value ? withIsoText(parsed.value) : null }, flags);
}
