import { type Mailbox, mailboxes, parseAddressList } from '@imf/address';
import { toAsciiDomain } from '@imf/address/internal';

/** The mailboxes of addresses that a writer has written. */
export const readBack = (written: string[]): Mailbox[] => mailboxes(parseAddressList(written.join(', ')).value);

/** Two spellings of one mailbox have one key. No host in practice tells local parts apart by case. */
export const mailboxKey = ({ local, domain }: Mailbox): string =>
  `${local}@${toAsciiDomain(domain) ?? domain}`.toLowerCase();

/** The mailboxes whose keys are not in `seen`, to which they are added. */
export function distinct(list: Mailbox[], seen: Set<string>): Mailbox[] {
  return list.filter((mailbox) => {
    const key = mailboxKey(mailbox);
    return !seen.has(key) && seen.add(key);
  });
}
