import { isDotAtom, NONE, quote } from '@imf/lexer/internal';
import type { ArpanetAddress, Mailbox } from './types.js';

export function createMailbox(local: string, domain: string): Mailbox {
  const localPart = isDotAtom(local) ? local : quote(local);
  const address = domain ? `${localPart}@${domain}` : localPart;
  return { type: 'mailbox', name: '', address, local, domain, comments: NONE };
}

/** A person who is named, and has no address that mail could be sent to. */
export const createNameOnly = (name: string): Mailbox => ({
  type: 'mailbox',
  name,
  address: '',
  local: '',
  domain: '',
  comments: NONE,
});

/**
 * The mailboxes of a list, with groups flattened. Entries of the 1977 dialects that are not mailboxes are left out.
 * @example mailboxes(parseAddressList('Team: ann@example.org;').value)[0].address; // 'ann@example.org'
 */
export function mailboxes(addresses: readonly ArpanetAddress[]): Mailbox[] {
  return addresses.flatMap((address) => {
    if (address.type === 'group') return mailboxes(address.members);
    return address.type === 'mailbox' ? address : [];
  });
}
