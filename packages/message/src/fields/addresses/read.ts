// From, Sender, Reply-To, To, Cc and Bcc (RFC 5322 §3.6.2, §3.6.3).

import { type ArpanetAddress, type Mailbox, mailboxes, parseAddressList } from '@imf/address';
import { createNameOnly } from '@imf/address/internal';
import type { Dialect } from '@imf/lexer';
import { isArpanet } from '@imf/lexer/internal';
import type { HeaderField } from '../../header/field.js';
import type { FieldList } from '../../header/field-list.js';

export interface ListOptions {
  dialect: Dialect;
  keepNames?: boolean;
}

export function addressesOf(field: HeaderField, options: ListOptions): ArpanetAddress[] {
  const { source } = field;
  return source ? parseAddressList(source, options).value : [];
}

const isDestination = (name: string): boolean =>
  name === 'To' || name === 'Cc' || name === 'Bcc' || (name.length <= 3 && /^(to|b?cc)$/i.test(name));

/** The addresses of a field. Repeated destination fields are one list (§4.5.3); of any other, the first counts. */
export function readAddressField(fields: FieldList, name: string, options: ListOptions): ArpanetAddress[] {
  if (!isDestination(name)) {
    const field = fields.first(name);
    return field ? addressesOf(field, options) : [];
  }
  const all = fields.named(name);
  if (!all.length) return [];
  return all.length === 1 ? addressesOf(all[0], options) : all.flatMap((field) => addressesOf(field, options));
}

/** From, in which a name is worth having even with no address. */
export function readAuthors(fields: FieldList, options: ListOptions): Mailbox[] {
  const authors = readMailboxField(fields, 'From', options);
  const field = authors[0]?.domain || isArpanet(options.dialect) ? undefined : fields.first('From');
  return field && !authors.some(({ domain }) => domain) ? recoverAuthorWithoutAddress(field, options) : authors;
}

/** `Ann Lee`, `Lee, Ann`, `Ann <>`, `Shop:;`: one author with that name. In `root` and `Ann <ann>` there is a local address. */
function recoverAuthorWithoutAddress(field: HeaderField, { dialect }: ListOptions): Mailbox[] {
  const addresses = addressesOf(field, { dialect, keepNames: true });
  const members = mailboxes(addresses);
  if (members.length === 1) return members;
  const names = members.length
    ? members.map(({ name, local }) => name || local)
    : addresses.flatMap((group) => ('name' in group ? group.name : []));
  return names.some(Boolean) ? [createNameOnly(names.join(', '))] : [];
}

export function readMailboxField(fields: FieldList, name: string, options: ListOptions): Mailbox[] {
  const list = readAddressField(fields, name, options);
  return list.every((address) => address.type === 'mailbox') ? list : mailboxes(list);
}
