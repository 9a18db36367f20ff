import type { ArpanetAddress } from './types.js';

type Displayed = ArpanetAddress | string | undefined;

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
export function displayAddresses(addresses: Displayed | readonly Displayed[]): string {
  const list = [addresses]
    .flat()
    .flatMap((one) => (typeof one === 'object' && one ? displayAddress(one) : (one ?? [])));
  // A line break or a mark of direction in a name could make it pass for an address.
  return list
    .join(', ')
    .replace(/[\r\n]+/g, ' ')
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, '\ufffd');
}
