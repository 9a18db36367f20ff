import { parseAddressList } from '@imf/address';
import type { Command } from 'commander';
import { type FieldBodyFlags, printParsed, readsFieldBody } from '../field-body.js';
import { examples } from '../flags.js';
import { fail } from '../output/failure.js';

export function define(command: Command): void {
  readsFieldBody(command)
    .description('parse a list of addresses, and print it as JSON')
    .addHelpText('after', examples("address 'Lee, Ann <ann@example.org>'"))
    .action(address);
}

function address(text: string, flags: FieldBodyFlags): Promise<void> | undefined {
  const parsed = parseAddressList(text, { dialect: flags.dialect });
  if (!parsed.value.length) fail(1);
  return printParsed(parsed, flags);
}
