// An address field with its two forms for display.
import { decodeEncodedWords } from '@imf/lexer';
import punycode from 'punycode.js';
import { type PlainAddress, readAddresses } from '../fields.js';
import { escapeName } from './escape.js';
import type { AddressObject, EmailAddress, ParseAddressHeaderOptions } from './types.js';

const MAX_ADDRESS_LENGTH = 254;

const PLAIN_WORD = /[^\s\p{Cc}@<>(),;:"\\]+/u.source;
const PLAIN_ADDRESS = /* @__PURE__ */ new RegExp(`^${PLAIN_WORD}@${PLAIN_WORD}$`, 'u');

const quoted = (name: string): string => `"${name.replace(/["\\]/g, '\\$&')}"`;

function toText({ name, address = '', group }: EmailAddress): string {
  if (group) return `${quoted(name)}: ${group.map(toText).join(', ')};`;
  if (!name) return address;
  return address ? `${quoted(name)} <${address}>` : quoted(name);
}

function toHtml({ name, address, group }: EmailAddress): string {
  const label = name && `<span class="mp_address_name">${escapeName(name)}${group ? ': ' : ''}</span>`;
  const link = address
    ? `<a href="mailto:${escapeName(address)}" class="mp_address_email">${escapeName(address)}</a>`
    : '';
  const members = group ? `${group.map(toHtml).join(', ')};` : '';
  return `<span class="mp_address_group">${label}${name && link ? ` &lt;${link}&gt;` : link}${members}</span>`;
}

/** RFC 2047 §5 allows no encoded word in an address. mailparser keeps one that decodes to a plain address, and no other. */
function withDecodedAddress<Address extends PlainAddress>(one: Address): Address {
  if (one.group) return { ...one, group: one.group.map(withDecodedAddress) };
  const decoded = one.address.includes('=?') ? decodeEncodedWords(one.address) : one.address;
  if (decoded === one.address) return one;
  return { ...one, address: PLAIN_ADDRESS.test(decoded) ? decoded : '' };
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

export const addressesAsText = (value: EmailAddress | EmailAddress[]): string => [value].flat().map(toText).join(', ');
export const addressesAsHtml = (value: EmailAddress | EmailAddress[]): string => [value].flat().map(toHtml).join(', ');

const readField = (text: string): PlainAddress[] =>
  text === '<>' ? [{ address: '', name: '' }] : readAddresses(text).map(withDecodedAddress);

function withDisplayForms(value: PlainAddress[]): AddressObject {
  return { value, html: addressesAsHtml(value), text: addressesAsText(value) };
}

export const toAddressObject = (text: string): AddressObject =>
  withDisplayForms(readField(text).map(withUnicodeDomain));

/**
 * Reads the value of an address header, or the values of a repeated one.
 * @example parseAddressHeader('Ann <ann@example.org>').text; // '"Ann" <ann@example.org>'
 */
export function parseAddressHeader(
  value?: string | readonly string[] | null,
  options?: ParseAddressHeaderOptions,
): AddressObject {
  const texts = [value].flat().map((text) => String(text ?? '').replace(/\r?\n[ \t]*/g, ' '));
  const read = texts.flatMap((text) => readField(text.trim()));
  const addresses = options?.flatten ? read.flatMap((address) => address.group ?? [address]) : read;
  return withDisplayForms(options?.decodePunycode === false ? addresses : addresses.map(withUnicodeDomain));
}
