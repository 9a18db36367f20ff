import type { Report } from '../report.js';
import * as rules from '../rules.js';
import type { Source } from '../scan/lexemes.js';
import { ENCODED_WORD } from './decode.js';

// RFC 2047 §5: what each place allows in the encoded text.
const PAYLOADS = { phrase: /^[\w!*+\-/=]+$/, comment: /^[!-'*-[\]-~]+$/, text: /^[!-~]+$/ };

/** Where an encoded word stands; `undefined` is a place where none may. */
type Place = keyof typeof PAYLOADS | undefined;

/** Judges each encoded word of a text, by the place that `placeAt` gives for its index. */
export function checkEncodedWords(report: Report, text: string, placeAt: (index: number) => Place): void {
  for (const { 0: word, 3: payload, index } of text.matchAll(ENCODED_WORD)) {
    const end = index + word.length;
    const place = placeAt(index);
    // In a message, index 0 is right after the field's colon.
    const neighbours = (text[index - 1] ?? (report.inMessage ? ':' : '')) + (text[end] ?? '');
    if (!place) report.add(rules.wordPlace, index, end);
    else if (!PAYLOADS[place].test(payload)) report.add(rules.wordCharacter, index, end);
    else if (word.length > 75) report.add(rules.wordLength, index, end);
    else if ((place === 'comment' ? /[^\s()]/ : /\S/).test(neighbours)) report.add(rules.wordSpacing, index, end);
  }
}

/** Judges the encoded words of a structured body: they may stand in comments and as the atoms of a phrase. */
export function checkStructuredWords({ report, text, tokens }: Source): void {
  let next = 0;
  let bracketed = false;
  checkEncodedWords(report, text, (index) => {
    for (; tokens[next].end <= index; next++) {
      if (tokens[next].kind === '<' || tokens[next].kind === '>') bracketed = tokens[next].kind === '<';
    }
    if (index < tokens[next].start) return 'comment';
    const inAddress = bracketed || tokens[next + 1].kind === '@' || tokens[next - 1]?.kind === '@';
    return tokens[next].kind === 'atom' && !inAddress ? 'phrase' : undefined;
  });
}
