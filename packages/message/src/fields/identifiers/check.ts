import { type FieldToCheck, scanToCheck } from '../grammar.js';
import * as rules from '../rules.js';
import { readIdentifiersFast } from './fast-path.js';
import { readMessageId, readReferences } from './read.js';

/** The identifiers, if the fast path finds them all strict. */
function plainlyStrictIds({ report, body, isPlain }: FieldToCheck): string[] | undefined {
  return isPlain && report.dialect === 'rfc5322' ? readIdentifiersFast(body) : undefined;
}

export function checkMessageId(field: FieldToCheck): void {
  if (plainlyStrictIds(field)?.length !== 1) readMessageId(scanToCheck(field));
}

export function checkReferences(field: FieldToCheck): void {
  if (plainlyStrictIds(field)) return;
  const tokens = scanToCheck(field);
  if (readReferences(tokens).length > 1 && field.name === 'in-reply-to') tokens.flagField(rules.severalParents);
}
