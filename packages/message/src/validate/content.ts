// Judges the body of a leaf against its transfer encoding and its charset.
import { decodeUtf8, toBinary, wasAscii } from '../bytes/native.js';

import type { Entity } from '../mime/entity.js';
import type { MessageReport } from '../report.js';
import * as rules from './rules.js';

/** Whether sound content may have bytes beyond plain ASCII, whose charset is then worth judging. */
export type EightBit = 'possible' | 'not-worth-judging';

const EIGHT_BIT_RUN = /[\x80-\xff]+/;
const BAD_QP_ESCAPE = /=(?![\dA-Fa-f]{2}|[ \t]*(?:\r?\n|$))/;
const EIGHT_BIT_QP_ESCAPE = /=[89A-Fa-f]|=1[Bb]/;
const FOREIGN_IN_BASE64 = /[^A-Za-z\d+/= \t\r\n]/;
const PADDING_BEFORE_DATA = /^=(?![= \t\r\n]*$)/;

function countDigits(base64: string): number {
  let count = base64.length;
  for (const space of ' \t\r\n')
    for (let at = base64.indexOf(space); at >= 0; at = base64.indexOf(space, at + 1)) count--;
  return count;
}

function checkBase64(report: MessageReport, text: string, start: number): void {
  if (report.addMatch(rules.invalidBase64, FOREIGN_IN_BASE64, text, start)) return;
  const padding = text.indexOf('=');
  if (padding >= 0 && report.addMatch(rules.invalidBase64, PADDING_BEFORE_DATA, text.slice(padding), start + padding))
    return;
  const end = start + text.trimEnd().length;
  if (countDigits(text) % 4) report.add(rules.invalidBase64, end - 1, end);
}

export function checkEncodedBody(report: MessageReport, { stored, header, end }: Entity, encoding: string): EightBit {
  const start = header.bodyStart;
  const utf8 = decodeUtf8(stored.bytes, start, end);
  const isAscii = wasAscii(utf8, end - start);
  const text = isAscii ? utf8 : toBinary(stored.bytes, start, end);
  let isPossible: boolean;
  if (encoding === 'base64') {
    const countBefore = report.count;
    checkBase64(report, text, start);
    isPossible = report.count === countBefore;
  } else if (encoding === 'quoted-printable') {
    const isBroken = report.addMatch(rules.invalidQp, isAscii ? BAD_QP_ESCAPE : EIGHT_BIT_RUN, text, start);
    isPossible = !isBroken && EIGHT_BIT_QP_ESCAPE.test(text);
  } else {
    const rule = encoding === '7bit' ? rules.eightBitUndeclared : rules.eightBitBody;
    if (!isAscii) report.addMatch(rule, EIGHT_BIT_RUN, text, start);
    isPossible = !isAscii || text.includes('\x1b');
  }
  return isPossible ? 'possible' : 'not-worth-judging';
}
