// Extension fields that programs read, in which an encoded word would hide the meaning.
import type { HeaderField } from '../header/field.js';
import type { FieldToCheck } from './grammar.js';
import * as rules from './rules.js';
import { checkUnstructured } from './unstructured.js';

/** An encoded word that starts the field or one of its words. In a URL, `=?` is not after white space. */
const WRAPPED = /(?:^|\s)(=\?[^?\s]+\?[BQ]\?)/i;

/** The value, decoded if a sender or a relay has wrapped it in encoded words all the same. */
export const unwrapped = (field: HeaderField): string =>
  field.value.includes('=?') && WRAPPED.test(field.value) ? field.text : field.value;

export function checkMachineText(field: FieldToCheck): void {
  checkUnstructured(field);
  const start = field.isPlain ? -1 : field.body.search(WRAPPED);
  if (start >= 0) field.report.add(rules.encodedField, field.body.indexOf('=?', start), field.body.length);
}

/** Encoding such a field would destroy it, and a signature too, so it is left as it is. */
export const leaveAlone = (): undefined => undefined;
