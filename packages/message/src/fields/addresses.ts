import { type ArpanetAddress, type Mailbox, mailboxes, parseAddressList } from '@imf/address';
import type { Dialect } from '@imf/lexer';
import { findField, findFields, type HeaderField } from '../header/field.js';

export const addressesOf = (field: HeaderField, dialect: Dialect): ArpanetAddress[] =>
  parseAddressList(field.source, dialect === 'rfc5322' ? undefined : { dialect }).value;

/** The addresses of a field. Repeated destination fields are one list (§4.5.3); of any other, the first counts. */
export function readAddressField(fields: readonly HeaderField[], name: string, dialect: Dialect): ArpanetAddress[] {
  const first = findField(fields, name);
  if (!first) return [];
  const all = name.length < 4 && /^(to|b?cc)$/i.test(name) ? findFields(fields, name) : undefined;
  return all && all.length > 1 ? all.flatMap((field) => addressesOf(field, dialect)) : addressesOf(first, dialect);
}

export function readMailboxField(fields: readonly HeaderField[], name: string, dialect: Dialect): Mailbox[] {
  const list = readAddressField(fields, name, dialect);
  return list.every((address) => address.type === 'mailbox') ? list : mailboxes(list);
}
