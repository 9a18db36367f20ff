// Extension fields that programs read, in which an encoded word would hide the meaning.
import { isAscii, requireText } from '@imf/lexer/internal';
import type { HeaderField } from '../header/field.js';
import type { FieldToCheck, FieldToWrite } from './grammar.js';
import * as rules from './rules.js';
import { checkUnstructured, writeOptionalField } from './unstructured.js';
import { writeComment } from './words.js';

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

const FITS_A_LINE = 997;

const inPieces = (base64: string): string => base64.replace(/\S{76}(?=\S)/g, '$& ');

/** Where white space may be added, best first. In `b=` it leaves a signature valid (RFC 6376 §3.5). */
const BREAKS: ((text: string) => string)[] = [
  (text) => text.replace(/(?<=(?:^|;)\s{0,9}(?:b|keydata)=)[^;]+/g, inPieces),
  (text) => text.replace(/"[^"]*"|;(?=\S)/g, (match) => (match === ';' ? '; ' : match)),
  (text) => text.replace(/(?<=; h=)[^;]+/g, (names) => names.replaceAll(':', ': ')),
  (text) => text.replace(/(?<=; (?:z|bh)=)[^;]+/g, inPieces),
];

const canFold = (text: string): boolean => text.split(/[ \t]/).every((run) => run.length <= FITS_A_LINE);

/** Only the words between parentheses are encoded, so that a comment stays a comment. */
function encodeBetweenParentheses(text: string, field: FieldToWrite): string {
  let depth = 0;
  return text.replace(/[()]|[^ \t()](?:[^()]*[^ \t()])?/g, (piece) => {
    depth += Number(piece === '(') - Number(piece === ')');
    if (isAscii(piece)) return piece;
    return depth > 0 ? writeComment(piece).slice(1, -1) : writeOptionalField({ ...field, value: piece });
  });
}

export function writeMachineText(field: FieldToWrite): string {
  const given = requireText(field.value, field.path);
  if (/[\0-\x08\n-\x1f\x7f]/.test(given)) return writeOptionalField(field);
  const text = BREAKS.reduce((sofar, addBreaks) => (canFold(sofar) ? sofar : addBreaks(sofar)), given);
  return field.options.utf8 ? text : encodeBetweenParentheses(text, field);
}
