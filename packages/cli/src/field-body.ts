// What the commands that read the body of one field share.
import type { Dialect, Parsed } from '@imf/lexer';
import type { Command } from 'commander';
import { dialectOption } from './flags.js';
import { fail } from './output/failure.js';
import { toJsonLine } from './output/safe.js';
import { print } from './output/stdout.js';

export interface FieldBodyFlags {
  dialect?: Dialect;
  strict?: boolean;
}

export function readsFieldBody(command: Command): Command {
  return command
    .argument('<text>', "the header's value, without its name")
    .addOption(dialectOption())
    .option('--strict', 'also exit with 1 if the value is obsolete or invalid');
}

export function printParsed(parsed: Parsed<unknown>, { strict }: FieldBodyFlags): Promise<void> | undefined {
  if (strict && parsed.conformance !== 'strict') fail(1);
  return print(toJsonLine(parsed, 2));
}
