// An address field with its two forms for display.
import punycode from 'punycode.js';
import { type PlainAddress, readAddresses } from '../fields.js';
import { escapeName } from './escape.js';
import type { AddressObject } from './types.js';

const MAX_ADDRESS_LENGTH = 254;

const quoted = (name: string): string => `"${name.replace(/["\\]/g, '\\$&')}"`;

function toText({ name, address, group }: PlainAddress): string {
  if (group) return `${quoted(name)}: ${group.map(toText).join(', ')};`;
  if (!name) return address;
  return address ? `${quoted(name)} <${address}>` : quoted(name);
}

function toHtml({ name, address, group }: PlainAddress): string {
  const label = name && `<span class="mp_address_name">${escapeName(name)}${group ? ': ' : ''}</span>`;
  const link = address
    ? `<a href="mailto:${escapeName(address)}" class="mp_address_email">${escapeName(address)}</a>`
    : '';
  const members = group ? `${group.map(toHtml).join(', ')};` : '';
  return `<span class="mp_address_group">${label}${name && link ? ` &lt;${link}&gt;` : link}${members}</span>`;
}

function withUnicodeDomain<Address extends PlainAddress>(one: Address): Address {
  if (one.group) return { ...one, group: one.group.map(withUnicodeDomain) };
  const at = one.address.lastIndexOf('@xn--');
  if (at < 0 || one.address.length > MAX_ADDRESS_LENGTH) return one;
  try {
    return { ...one, address: one.address.slice(0, at) + punycode.toUnicode(one.address.slice(at)) };
  } catch {
    return one;
  }
}

export function toAddressObject(text: string): AddressObject {
  const value = text === '<>' ? [{ address: '', name: '' }] : readAddresses(text).map(withUnicodeDomain);
  return { value, html: value.map(toHtml).join(', '), text: value.map(toText).join(', ') };
}
