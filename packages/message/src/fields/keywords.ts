import { flag, readPhrase, type Source } from '@imf/lexer/internal';
import * as rules from './rules.js';

/** phrase *("," phrase) / obs-phrase-list */
export function readKeywords(source: Source): string[] {
  const { tokens, report, text } = source;
  const keywords: string[] = [];
  if (tokens.length === 1) report.add(rules.noKeywords, 0, text.length);
  for (let from = 0, index = 0; tokens.length > 1 && index < tokens.length; index++) {
    const { kind } = tokens[index];
    if (kind !== ',' && kind !== 'end') continue;
    if (index > from) keywords.push(readPhrase(source, from, index));
    else flag(source, rules.emptyKeyword, kind === ',' ? index : index - 1);
    from = index + 1;
  }
  return keywords;
}
