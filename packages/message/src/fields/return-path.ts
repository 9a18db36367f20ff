// Return-Path (RFC 5322 §3.6.7).
import type { AddressInput } from '@imf/address';
import { DOT_ATOM, readAddrSpec, readAngleAddr, writeMailboxes } from '@imf/address/internal';
import { Cursor, type Span, scanForValue } from '@imf/lexer/internal';
import {
  type FieldToCheck,
  type FieldToRepair,
  type FieldToWrite,
  isPartlyRead,
  refuse,
  scanToCheck,
} from './grammar.js';
import * as rules from './rules.js';

/** The fast path: `<a.b@c.d>`, which is strict. */
const PLAIN_PATH = /* @__PURE__ */ new RegExp(`^ ?<(${DOT_ATOM}@${DOT_ATOM})>$`);

export const returnPathIn = (value: string): string | undefined =>
  PLAIN_PATH.exec(value)?.[1] ?? readReturnPath(scanForValue(value));

/** path = angle-addr / ([CFWS] "<" [CFWS] ">" [CFWS]). The null path is `''`. */
export function readReturnPath(tokens: Span): string | undefined {
  if (tokens.length === 2 && tokens.kind(0) === '<' && tokens.kind(1) === '>') {
    tokens.flag(rules.nullPath);
    return '';
  }
  if (!tokens.has('<')) return recoverMissingBrackets(tokens);
  const cursor = new Cursor(tokens);
  const textBefore = cursor.advance(tokens.indexOf('<'));
  const mailbox = readAngleAddr(cursor);
  if (!textBefore.isEmpty || !cursor.atEnd) tokens.flag(rules.invalidPath);
  return mailbox?.address;
}

/** `ann@example.org` */
function recoverMissingBrackets(tokens: Span): string | undefined {
  if (tokens.isEmpty) {
    tokens.flagField(rules.invalidPath);
    return undefined;
  }
  const mailbox = readAddrSpec(new Cursor(tokens));
  if (mailbox) tokens.flag(rules.invalidPath);
  return mailbox?.address;
}

export function checkReturnPath(field: FieldToCheck): void {
  const isPlainlyStrict = field.isPlain && field.report.dialect === 'rfc5322' && PLAIN_PATH.test(field.body);
  if (!isPlainlyStrict) readReturnPath(scanToCheck(field));
}

export function writeReturnPath({ value, path, options }: FieldToWrite): string {
  if (value === '' || value === '<>') return '<>';
  const written = writeMailboxes(value as AddressInput, path, options);
  const isBareAddress = written.length === 1 && !written[0].endsWith('>');
  return isBareAddress ? `<${written[0]}>` : refuse(path, 'must be one address with no name');
}

const LONE_ADDRESS = /^(<[^<>]*>|[^<> ]*)$/;

/** Only a lone address is rewritten, so that no text is dropped. */
export function repairReturnPath(broken: FieldToRepair): string | undefined {
  const { value } = broken.field;
  const address = returnPathIn(value);
  return address !== undefined && LONE_ADDRESS.test(value) && !isPartlyRead(broken) ? `<${address}>` : undefined;
}
