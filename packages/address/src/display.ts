import type { ArpanetAddress } from './types.js';

const quoted = (name: string): string => (/[,;<>@":]/.test(name) ? `"${name.replace(/["\\]/g, '\\$&')}"` : name);

function displayAddress(address: ArpanetAddress): string {
  switch (address.type) {
    case 'group':
      return `${quoted(address.name)}:${address.members.length ? ' ' : ''}${displayAddresses(address.members)};`;
    case 'text':
      return quoted(address.text);
    case 'special':
      return `:${address.keyword}: <${displayAddresses(address.targets)}>`;
    default:
      if (!address.address) return quoted(address.name ?? '');
      return address.name ? `${quoted(address.name)} <${address.address}>` : address.address;
  }
}

/**
 * Addresses as one line for a person. Names are not encoded, and are quoted where they could pass for an address or a
 * separator. It never throws. For a header field, use `formatAddressList`.
 * @example displayAddresses(message.to); // 'Zoë <zoe@example.org>, "Lee, Ann" <ann@example.org>'
 */
export function displayAddresses(addresses: ArpanetAddress | readonly ArpanetAddress[] | undefined): string {
  const list = [addresses ?? []].flat().map(displayAddress);
  return list.join(', ').replace(/[\r\n]+/g, ' ');
}
