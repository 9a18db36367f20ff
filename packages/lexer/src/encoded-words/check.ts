import { CTEXT, VCHAR } from '../characters.js';
import type { Report } from '../report.js';
import * as rules from '../rules.js';
import type { Span } from '../tokens/span.js';
import { ENCODED_WORD } from './decode.js';

/** Where an encoded word stands. */
type Place = 'phrase' | 'comment' | 'text' | 'forbidden';

const runOf = (characters: string): RegExp => new RegExp(`^[${characters}]+$`);

/** RFC 2047 §5: what each place allows in the encoded text. */
const PAYLOADS = {
  phrase: /^[\w!*+\-/=]+$/,
  comment: /* @__PURE__ */ runOf(CTEXT),
  text: /* @__PURE__ */ runOf(VCHAR),
};

/** RFC 2047 §2 */
const MAX_WORD_LENGTH = 75;

/** Judges each encoded word of a text, by the place that `placeAt` gives for its index. */
export function checkEncodedWords(report: Report, text: string, placeAt: (index: number) => Place): void {
  // In a message, the text starts right after the field's colon.
  const beforeText = report.inMessage ? ':' : '';
  for (const { 0: word, 3: payload, index: start } of text.matchAll(ENCODED_WORD)) {
    const end = start + word.length;
    const place = placeAt(start);
    const neighbours = (text[start - 1] ?? beforeText) + (text[end] ?? '');
    const touchesText = (place === 'comment' ? /[^\s()]/ : /\S/).test(neighbours);
    if (place === 'forbidden') report.add(rules.wordPlace, start, end);
    else if (!PAYLOADS[place].test(payload)) report.add(rules.wordCharacter, start, end);
    else if (word.length > MAX_WORD_LENGTH) report.add(rules.wordLength, start, end);
    else if (touchesText) report.add(rules.wordSpacing, start, end);
  }
}

/** Judges the encoded words of a structured body: they may stand in comments and as the atoms of a phrase. */
export function checkStructuredWords(field: Span): void {
  let offset = 0;
  let inBrackets = false;
  checkEncodedWords(field.report, field.source.text, (index) => {
    for (; field.token(offset).end <= index; offset++) {
      if (field.kind(offset) === '<') inBrackets = true;
      if (field.kind(offset) === '>') inBrackets = false;
    }
    if (index < field.token(offset).start) return 'comment';
    const inAddress = inBrackets || field.kind(offset + 1) === '@' || field.kind(offset - 1) === '@';
    return field.kind(offset) === 'atom' && !inAddress ? 'phrase' : 'forbidden';
  });
}
