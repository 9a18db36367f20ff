import { type AddressInput, type FormatOptions, type Mailbox, mailboxes, parseAddressList } from '@imf/address';
import { toAsciiDomain, writeAddresses } from '@imf/address/internal';

/** The mailboxes of a writer's input, as they will be written. */
export function mailboxesIn(
  input: AddressInput,
  path: string,
  options: FormatOptions,
  refuseGroups = false,
): Mailbox[] {
  return mailboxes(parseAddressList(writeAddresses(input, path, options, refuseGroups).join(', ')).value);
}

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
