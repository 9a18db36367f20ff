import type { ArpanetAddress } from '@imf/address';

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const quoted = (name: string): string => (/[,;<>@":]/.test(name) ? `"${name.replace(/["\\]/g, '\\$&')}"` : name);

function describeAddress(address: ArpanetAddress): string {
  switch (address.type) {
    case 'mailbox':
      if (!address.address) return quoted(address.name);
      return address.name ? `${quoted(address.name)} <${address.address}>` : address.address;
    case 'group':
      return `${quoted(address.name)}:${address.members.length ? ' ' : ''}${describeAddresses(address.members)};`;
    case 'text':
      return quoted(address.text);
    case 'special':
      return `:${address.keyword}: <${describeAddresses(address.targets)}>`;
  }
}

/** Addresses for a person: names are decoded, and quoted where they could pass for an address or a separator. */
export function describeAddresses(addresses: readonly ArpanetAddress[]): string {
  return addresses.map(describeAddress).join(', ');
}
