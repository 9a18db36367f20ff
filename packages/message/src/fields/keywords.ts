// Keywords (RFC 5322 §3.6.5, §4.5.5).
import { emptyMember } from '@imf/address/internal';
import { readPhrase, requireText, type Span, scanForValue, trimSpace } from '@imf/lexer/internal';
import { type FieldToCheck, type FieldToRepair, type FieldToWrite, requireSome, scanToCheck } from './grammar.js';
import * as rules from './rules.js';
import { beforeSpecial, writePhrase } from './words.js';

/** phrase *("," phrase) / obs-phrase-list */
export function readKeywords(tokens: Span): string[] {
  if (tokens.isEmpty) {
    tokens.flagField(rules.noKeywords);
    return [];
  }
  return tokens.split(',').flatMap((words) => {
    if (!words.isEmpty) return readPhrase(words);
    const comma = words.only(words.kind(0) === ',' ? 0 : -1);
    comma.flag(rules.emptyKeyword);
    // In RFC 724 only the last member of a list may be empty.
    if (words.kind(0) === ',' && tokens.report.dialect === 'rfc724') comma.flag(emptyMember);
    return [];
  });
}

export function checkKeywords(field: FieldToCheck): void {
  readKeywords(scanToCheck(field));
}

/** Takes a list, or a text with commas. */
export function writeKeywords({ value, path, options }: FieldToWrite): string {
  const splitAtCommas = (text: string): string[] => text.split(',').map((word) => trimSpace(word));
  const keywords: unknown[] = Array.isArray(value) ? value : splitAtCommas(requireText(value, path));
  const phrases = keywords.map((word, index) => {
    const phrase = writePhrase(requireText(word, `${path}[${index}]`), options);
    return index < keywords.length - 1 ? beforeSpecial(phrase) : phrase;
  });
  return requireSome(phrases, path).join(', ');
}

export function repairKeywords({ field: { name, source }, dialect }: FieldToRepair): string {
  return writeKeywords({ name, value: readKeywords(scanForValue(source, dialect)), path: name, options: {} });
}
