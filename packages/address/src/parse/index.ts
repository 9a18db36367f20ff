import type { Dialect, LexerCode, Parsed } from '@imf/lexer';
import { type CodeOf, dialectOf, NONE, unexpectedText } from '@imf/lexer/internal';
import { mailboxes } from '../mailbox.js';
import * as rules from '../rules.js';
import type { AddressIn, Mailbox } from '../types.js';
import type { ListShape } from './address-list.js';
import { readListFast } from './fast-path.js';
import { type AddressOptions, readAddressText } from './field.js';

export type AddressCode = LexerCode | CodeOf<typeof rules>;

const MAILBOX: ListShape = { single: true, group: rules.groupNotAllowed };

/**
 * Parses the value of a header such as To. A broken address does not affect the others, and bad syntax never throws.
 * @example const { value, conformance, diagnostics } = parseAddressList('Ann <ann@example.org>, bob@example.net');
 */
export function parseAddressList<D extends Dialect = 'rfc5322'>(
  text: string,
  options?: AddressOptions & { dialect?: D },
): Parsed<AddressIn<D>[], AddressCode> {
  const strict = dialectOf(options) === 'rfc5322' && readListFast(text);
  if (strict) return { value: strict as AddressIn<D>[], conformance: 'strict', diagnostics: NONE };
  const { addresses, tokens } = readAddressText(text, options, {});
  return tokens.report.result(addresses as AddressIn<D>[]);
}

/**
 * Parses one address, with or without a name. A list or a group is invalid, and its first mailbox is returned.
 * @example parseMailbox('Ann <ann@example.org>').value?.name; // 'Ann'
 */
export function parseMailbox(text: string, options?: AddressOptions): Parsed<Mailbox | undefined, AddressCode> {
  const { addresses, tokens } = readAddressText(text, options, MAILBOX);
  return tokens.report.result(mailboxes(addresses)[0]);
}

/**
 * Parses one address that has no name. Angle brackets make it invalid.
 * @example parseAddrSpec('ann@example.org').value?.domain; // 'example.org'
 */
export function parseAddrSpec(text: string, options?: AddressOptions): Parsed<Mailbox | undefined, AddressCode> {
  const { addresses, tokens } = readAddressText(text, options, MAILBOX);
  const bracket = tokens.indexOf('<');
  if (bracket >= 0) tokens.slice(0, bracket + 1).flag(unexpectedText);
  return tokens.report.result(mailboxes(addresses)[0]);
}
