// What is judged of every field, before its own grammar has its turn.
import {
  blankLine,
  charsetFor,
  decodeCharset,
  decodeWordsWith,
  ENCODED_WORD,
  fromBinaryString,
  invalidUtf8,
  nonAscii,
  type Rule,
  utf8Text,
} from '@imf/lexer/internal';
import { decodeIfUtf8 } from '../bytes/utf.js';
import { CHECKERS, grammarOf, isTrace } from '../fields/table.js';
import type { HeaderField } from '../header/field.js';
import { COLON } from '../header/names.js';
import type { MessageReport } from '../report.js';
import * as rules from './rules.js';

const NOT_PRINTABLE = '[^\\t\\x20-\\x7e]';
const UNLESS_CR_OF_CRLF = '(?:(?<!\\r)|(?!\\n))';
const UNLESS_LF_OF_FOLD = '(?:(?<!\\n)|(?![ \\t]{1,40}[\\x21-\\x7e]))';

/** Anything but printable ASCII and folds with text after them. Most fields have none, and need few checks. */
const NEEDS_CLOSER_LOOK = /* @__PURE__ */ new RegExp(NOT_PRINTABLE + UNLESS_CR_OF_CRLF + UNLESS_LF_OF_FOLD);

const WHITE_SPACE_LINE = /(?<=\n)[ \t]+(?=\r?\n|$)/;

function ruleForEightBit(report: MessageReport, binary: string): Rule {
  if (decodeIfUtf8(fromBinaryString(binary)) === undefined) return invalidUtf8;
  return report.utf8 ? utf8Text : nonAscii;
}

/** Reports bytes beyond ASCII, once for a field. */
export function checkEightBit(report: MessageReport, binary: string, start = 0): void {
  if (/[\x80-\xff]/.test(binary)) report.addMatch(ruleForEightBit(report, binary), /[\x80-\xff]+/, binary, start);
}

/** Whether each run of encoded words in a text is as its label says. */
function fitsLabels(text: string): boolean {
  let fits = true;
  decodeWordsWith(text, (bytes, label) => {
    fits &&= decodeCharset(bytes, label).isAsLabelled;
    return '';
  });
  return fits;
}

/** The fast path: a word in Q that holds only ASCII text, which fits these charsets. */
const ASCII_WORD = /^=\?(?:us-ascii|utf-8|iso-8859-1)\?Q\?(?:[\w+/.-]|=[2-7][\dA-F]){0,100}\?=$/i;

/** Reports the first encoded word whose charset is unknown or wrong, or that is no whole text. */
function checkWordCharsets(report: MessageReport, body: string): void {
  for (const { 0: word, 1: label, 2: encoding, 3: payload, index } of body.matchAll(ENCODED_WORD)) {
    if (ASCII_WORD.test(word)) continue;
    const labelStart = index + '=?'.length;
    const endsInGroup =
      /b/i.test(encoding) &&
      payload.length % 4 !== 0 &&
      /^\s*=\?/.test(body.slice(index + word.length, index + word.length + 20));
    if (!charsetFor(label)) report.add(rules.unknownCharset, labelStart, labelStart + label.length);
    else if (fitsLabels(word) && !endsInGroup) continue;
    else if (fitsLabels(body)) report.add(rules.splitWord, index, index + word.length);
    else report.add(rules.wrongCharset, labelStart, labelStart + label.length);
    return;
  }
}

/** Judges one field by itself. */
export function checkField(report: MessageReport, field: HeaderField, bytes: Uint8Array): void {
  const { body, start, bodyStart } = field;
  const name = field.name.toLowerCase();
  const nameEnd = start + name.length;
  const colon = bodyStart - 1;
  const hasSpaceBeforeColon = colon > nameEnd;
  if (bytes[colon] !== COLON) report.add(rules.missingColon, start, nameEnd);
  else if (hasSpaceBeforeColon) report.add(rules.spaceBeforeColon, nameEnd, colon);
  if (name === 'resent-reply-to') report.add(rules.resentReplyTo, start, nameEnd);

  report.offset = bodyStart;
  const isPlain = !NEEDS_CLOSER_LOOK.test(body) && !body.includes('=?');
  if (!isPlain) {
    checkEightBit(report, body);
    report.addMatch(blankLine, WHITE_SPACE_LINE, body);
    checkWordCharsets(report, body);
  }
  report.anyTextIsObsolete = report.dialect === 'drums-03' && isTrace(name);
  CHECKERS[grammarOf(name, report.dialect)]({ report, name, body, isPlain, hasSpaceBeforeColon });
  report.anyTextIsObsolete = false;
  report.offset = 0;
}
