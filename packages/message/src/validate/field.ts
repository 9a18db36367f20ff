import {
  binaryToBytes,
  blankLine,
  checkEncodedWords,
  checkStructuredWords,
  controlCharacter,
  decoderFor,
  ENCODED_WORD,
  invalidUtf8,
  isWord,
  nonAscii,
  type Source,
  scan,
  utf8Text,
} from '@imf/lexer/internal';
import { readCommonIdentifiers, readIdentifiers } from '../fields/identifiers.js';
import { readKeywords } from '../fields/keywords.js';
import { type Kind, kindOf, LIST_SHAPES } from '../fields/kinds.js';
import { readPath } from '../fields/return-path.js';
import { invalidEncrypted, severalParents } from '../fields/rules.js';
import type { HeaderField } from '../header/field.js';
import { COLON } from '../header/names.js';
import { decodeIfUtf8 } from '../mime/text.js';
import { checkAddressField } from './addresses.js';
import { checkDate, checkReceived } from './received.js';
import type { MessageReport } from './report.js';
import * as rules from './rules.js';

/** unstructured = (*([FWS] VCHAR) *WSP) / obs-unstruct */
function checkUnstructured(report: MessageReport, name: string, text: string): void {
  if (/[\0-\x08\x0b\x0c\x0e-\x1f\x7f]|\r(?!\n)/.test(text)) {
    report.addMatch(controlCharacter, /[\x01-\x08\x0b\x0c\x0e-\x1f\x7f]/, text);
    report.addMatch(rules.nulInField, /\0/, text);
    report.addMatch(rules.bareCr, /\r(?!\n)/, text);
  }
  checkEncodedWords(report, text, () =>
    name === 'content-type' || name === 'content-disposition' ? undefined : 'text',
  );
}

/** Encrypted = 1#2word */
function checkEncrypted({ tokens, report, text }: Source): void {
  const shape = tokens.map((token) => (isWord(token) ? 'w' : token.value[0])).join('');
  if (!/^,*w(,+w)?,*$/.test(shape)) report.add(invalidEncrypted, 0, text.length);
}

function checkTokens(report: MessageReport, name: string, kind: Kind, text: string): void {
  const source = scan(report, text);
  checkStructuredWords(source);
  if (kind === 'keywords') readKeywords(source);
  else if (kind === 'path') readPath(source);
  else if (kind === 'encrypted') checkEncrypted(source);
  else if (readIdentifiers(source, kind === 'id').length > 1 && name === 'in-reply-to')
    report.add(severalParents, 0, text.length);
}

/** Judges a body by the grammar of its field. `spaced` says that white space comes before the colon. */
function checkGrammar(report: MessageReport, name: string, text: string, spaced: boolean, isPlain: boolean): void {
  const kind = kindOf(name, report.dialect);
  const shape = kind && LIST_SHAPES[kind];
  if (!kind || kind === 'text') {
    if (!isPlain) checkUnstructured(report, name, text);
  } else if (shape) checkAddressField(report, kind, shape, text);
  else if (kind === 'date') checkDate(report, text);
  else if (kind === 'received') {
    if (checkReceived(report, text) && spaced) report.add(rules.datedObsReceived, -2, 0);
    if (!isPlain) checkEncodedWords(report, text, () => undefined);
  } else {
    const ids =
      isPlain && report.dialect === 'rfc5322' && (kind === 'id' || kind === 'ids') && readCommonIdentifiers(text);
    if (!ids || (kind === 'id' && ids.length > 1)) checkTokens(report, name, kind, text);
  }
}

/** Reports bytes beyond ASCII, once for a field. */
export function checkEightBit(report: MessageReport, text: string, start = 0): void {
  if (!/[\x80-\xff]/.test(text)) return;
  const rule = decodeIfUtf8(binaryToBytes(text)) === undefined ? invalidUtf8 : report.utf8 ? utf8Text : nonAscii;
  report.addMatch(rule, /[\x80-\xff]+/, text, start);
}

function checkWordCharsets(report: MessageReport, text: string): void {
  for (const { 1: label, index } of text.matchAll(ENCODED_WORD)) {
    if (decoderFor(label)) continue;
    report.add(rules.unknownCharset, index + 2, index + 2 + label.length);
    return;
  }
}

/** Anything but printable ASCII and folds with text after them. Most fields have none, and need few checks. */
const UNUSUAL = /[^\t -~](?:(?<!\r)|(?!\n))(?:(?<!\n)|(?![ \t]{1,40}[!-~]))/;

/** Judges one field by itself. */
export function checkField(report: MessageReport, field: HeaderField, bytes: Uint8Array): void {
  const { body, start, bodyStart } = field;
  const name = field.name.toLowerCase();
  const nameEnd = start + name.length;
  const spaced = bodyStart - 1 > nameEnd;
  const isPlain = !UNUSUAL.test(body) && !body.includes('=?');
  if (bytes[bodyStart - 1] !== COLON) report.add(rules.missingColon, start, nameEnd);
  else if (spaced) report.add(rules.spaceBeforeColon, nameEnd, bodyStart - 1);
  if (name === 'resent-reply-to') report.add(rules.resentReplyTo, start, nameEnd);
  report.offset = bodyStart;
  if (!isPlain) {
    checkEightBit(report, body);
    report.addMatch(blankLine, /(?<=\n)[ \t]+(?=\r?\n|$)/, body);
    if (body.includes('=?')) checkWordCharsets(report, body);
  }
  report.anyTextIsObsolete = report.dialect === 'drums-03' && (name === 'received' || name === 'return-path');
  checkGrammar(report, name, body, spaced, isPlain);
  report.anyTextIsObsolete = false;
  report.offset = 0;
}
