// `imf address` and `imf date`.
import { parseAddressList } from '@imf/address';
import { parseDateTime, toISOString } from '@imf/datetime';
import type { Dialect, Parsed } from '@imf/lexer';
import { fail } from '../output/failure.js';
import { toJsonLine } from '../output/safe.js';
import { print } from '../output/stdout.js';

interface FieldFlags {
  dialect?: Dialect;
  strict?: boolean;
}

function printParsed(parsed: Parsed<unknown>, hasValue: boolean, { strict }: FieldFlags): Promise<void> {
  if (!hasValue || (strict && parsed.conformance !== 'strict')) fail(1);
  return print(toJsonLine(parsed, 2));
}

export function address(text: string, flags: FieldFlags): Promise<void> {
  const parsed = parseAddressList(text, { dialect: flags.dialect });
  return printParsed(parsed, parsed.value.length > 0, flags);
}

export function date(text: string, flags: FieldFlags): Promise<void> {
  const { value, ...verdict } = parseDateTime(text, { dialect: flags.dialect });
  return printParsed({ value: value ? { ...value, iso: toISOString(value) } : null, ...verdict }, !!value, flags);
}
