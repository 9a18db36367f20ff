// Subject, Comments and every field that has no grammar of its own (RFC 5322 §3.6.5, §3.6.8).
import { encodeWords } from '@imf/lexer';
import { checkEncodedWords, controlCharacter, isAscii, requireText } from '@imf/lexer/internal';
import { type FieldToCheck, type FieldToWrite, refuse } from './grammar.js';
import * as rules from './rules.js';

/** obs-NO-WS-CTL */
const CONTROL = /[\x01-\x08\x0b\x0c\x0e-\x1f\x7f]/;

/** unstructured = (*([FWS] VCHAR) *WSP) / obs-unstruct */
export function checkUnstructured({ report, name, body, isPlain }: FieldToCheck): void {
  if (isPlain) return;
  report.addMatch(controlCharacter, CONTROL, body);
  report.addMatch(rules.nulInField, /\0/, body);
  report.addMatch(rules.bareCr, /\r(?!\n)/, body);
  const hasParameters = name === 'content-type' || name === 'content-disposition';
  checkEncodedWords(report, body, () => (hasParameters ? 'forbidden' : 'text'));
}

export function writeUnstructured({ name, value, path, options }: FieldToWrite): string {
  return encodeWords(requireText(value, path), { utf8: options.utf8, column: `${name}: `.length });
}

/** The longest word that fits on a folded line of 998 bytes: in ASCII, and where a character may take three bytes. */
const LONGEST_WORD = { ascii: 997, utf8: 300 };

const MIME_FIELD = /^(content-(type|disposition|transfer-encoding|id)|mime-version)$/i;

/** A field of no known grammar may have one all the same, so its words are encoded only where they must be. */
export function writeOptionalField({ name, value, path, options: { utf8 } }: FieldToWrite): string {
  const text = requireText(value, path);
  const maxWordLength = utf8 && !isAscii(text) ? LONGEST_WORD.utf8 : LONGEST_WORD.ascii;
  const encoded = encodeWords(text, { utf8, column: `${name}: `.length, maxWordLength });
  if (encoded !== text && MIME_FIELD.test(name)) refuse(path, 'must be printable ASCII');
  return encoded;
}
