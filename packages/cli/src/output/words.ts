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

/** An ISO 8601 time as `2024-03-04 10:00 +01:00`. */
export const toMinute = (iso: string): string => iso.replace(/T(\d\d:\d\d):\d\d/, ' $1 ');

const SIZE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];

export function describeSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(bytes || 1) / 3), SIZE_UNITS.length - 1);
  return `${(bytes / 1000 ** power).toFixed(power ? 1 : 0)} ${SIZE_UNITS[power]}`;
}
