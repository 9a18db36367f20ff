// One field, written again in the syntax of RFC 5322 §3 with the same meaning.
import { FormatError } from '@imf/lexer';
import { isAscii } from '@imf/lexer/internal';
import type { FieldToRepair } from '../fields/grammar.js';
import { grammarOf, REPAIRERS } from '../fields/table.js';
import { readParameterized } from '../mime/parameters/read.js';
import { writeParameterized } from '../mime/parameters/write.js';
import { foldField, writeField } from '../write/field.js';

/** What `write` gives, or `''` if the value cannot be written. */
export function attempt(write: () => string): string {
  try {
    return write();
  } catch (error) {
    if (error instanceof FormatError) return '';
    throw error;
  }
}

function rewriteParameterized(name: string, { field }: FieldToRepair): string {
  const { value, parameters, fault } = readParameterized(field.source, (bytes) => field.guessCharset(bytes));
  // A boundary must keep its bytes.
  if (fault || !isAscii(parameters.get('boundary') ?? '')) return '';
  return foldField(name, writeParameterized(value, parameters, name));
}

function rewriteText(name: string, broken: FieldToRepair): string {
  // In another field, a word too long for a line is a URL or a signature, which encoding would destroy.
  const mayEncodeLongWords = /^(subject|comments|x-|content-)/i.test(name);
  if (!mayEncodeLongWords && broken.faults.some(({ code }) => code === 'line-too-long')) return '';
  return /^content-(type|disposition)$/i.test(name)
    ? rewriteParameterized(name, broken)
    : writeField(name, broken.field.text);
}

/** The whole field under that name, or `''` if there is no such rewriting. The caller checks that it is strict. */
export function rewriteField(name: string, broken: FieldToRepair): string {
  const repair = REPAIRERS[grammarOf(name.toLowerCase())];
  return attempt(() => {
    if (!repair) return rewriteText(name, broken);
    const body = repair(broken);
    return body === undefined ? '' : foldField(name, body);
  });
}
