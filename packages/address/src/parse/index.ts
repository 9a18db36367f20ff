import type { Dialect, LexerCode, Parsed, ParseOptions } from '@imf/lexer';
import { type CodeOf, dialectOf, findKind, flag, NONE, unexpectedText } from '@imf/lexer/internal';
import { mailboxes } from '../mailbox.js';
import * as rules from '../rules.js';
import type { AddressIn, Mailbox } from '../types.js';
import { readAddressText } from './addresses.js';
import { readCommonList } from './common.js';
import type { ListShape } from './list.js';

export type AddressCode = LexerCode | CodeOf<typeof rules>;

const MAILBOX: ListShape = { single: true, group: rules.groupNotAllowed };

/** Reads the body of a field such as To. One bad member never costs the others, and bad syntax never throws. */
export function parseAddressList<D extends Dialect = 'rfc5322'>(
  text: string,
  options?: ParseOptions & { dialect?: D },
): Parsed<AddressIn<D>[], AddressCode> {
  const common = dialectOf(options) === 'rfc5322' && readCommonList(text);
  if (common) return { value: common as AddressIn<D>[], conformance: 'strict', diagnostics: NONE };
  const [list, { report }] = readAddressText(text, options, {});
  return report.result(list as AddressIn<D>[]);
}

/** Reads one mailbox, such as `Ann <ann@example.org>`. A list or a group is invalid, and gives its first mailbox. */
export function parseMailbox(text: string, options?: ParseOptions): Parsed<Mailbox | undefined, AddressCode> {
  const [list, { report }] = readAddressText(text, options, MAILBOX);
  return report.result(mailboxes(list)[0]);
}

/** Reads a bare address, such as `ann@example.org`. Angle brackets make it invalid. */
export function parseAddrSpec(text: string, options?: ParseOptions): Parsed<Mailbox | undefined, AddressCode> {
  const [list, source] = readAddressText(text, options, MAILBOX);
  const bracket = findKind(source.tokens, '<', 0, source.tokens.length);
  if (bracket >= 0) flag(source, unexpectedText, 0, bracket + 1);
  return source.report.result(mailboxes(list)[0]);
}
