import type { ArpanetAddress } from '@imf/address';

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const quoted = (name: string): string => (/[,;<>@":]/.test(name) ? `"${name.replace(/["\\]/g, '\\$&')}"` : name);

/** Addresses for a person: names are decoded, and quoted where they could pass for an address or a separator. */
export function describeAddresses(addresses: readonly ArpanetAddress[]): string {
  return addresses
    .map((address) => {
      if (address.type === 'mailbox')
        return address.name ? `${quoted(address.name)} <${address.address}>` : address.address;
      if (address.type === 'group')
        return `${quoted(address.name)}:${address.members.length ? ' ' : ''}${describeAddresses(address.members)};`;
      return address.type === 'text'
        ? quoted(address.text)
        : `:${address.keyword}: <${describeAddresses(address.targets)}>`;
    })
    .join(', ');
}
