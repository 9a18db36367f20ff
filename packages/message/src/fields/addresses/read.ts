// From, Sender, Reply-To, To, Cc and Bcc (RFC 5322 §3.6.2, §3.6.3).
import { type ArpanetAddress, type Mailbox, mailboxes, parseAddressList } from '@imf/address';
import type { Dialect } from '@imf/lexer';
import { findField, findFields, type HeaderField } from '../../header/field.js';

export const addressesOf = (field: HeaderField, dialect: Dialect): ArpanetAddress[] =>
  parseAddressList(field.source, dialect === 'rfc5322' ? undefined : { dialect }).value;

const isDestination = (name: string): boolean => name.length <= 3 && /^(to|b?cc)$/i.test(name);

/** The addresses of a field. Repeated destination fields are one list (§4.5.3); of any other, the first counts. */
export function readAddressField(fields: readonly HeaderField[], name: string, dialect: Dialect): ArpanetAddress[] {
  if (!isDestination(name)) {
    const field = findField(fields, name);
    return field ? addressesOf(field, dialect) : [];
  }
  const all = findFields(fields, name);
  return all.length === 1 ? addressesOf(all[0], dialect) : all.flatMap((field) => addressesOf(field, dialect));
}

export function readMailboxField(fields: readonly HeaderField[], name: string, dialect: Dialect): Mailbox[] {
  const list = readAddressField(fields, name, dialect);
  return list.every((address) => address.type === 'mailbox') ? list : mailboxes(list);
}
