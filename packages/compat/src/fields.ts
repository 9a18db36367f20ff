// What both parsers give of a header.
import type { Address } from '@imf/address';
import { parseAddressList } from '@imf/address';
import type { Field } from '@imf/message';

export interface HeaderLine {
  /** The name in lower case. */
  key: string;
  /** The header as written, with its line breaks. */
  line: string;
}

export interface PlainMailbox {
  name: string;
  address: string;
  group?: undefined;
}

export interface PlainGroup {
  name: string;
  address?: undefined;
  group: PlainMailbox[];
}

export type PlainAddress = PlainMailbox | PlainGroup;

export const keyOf = ({ name }: Field): string => name.toLowerCase();

/** Both parsers read a CR that ends no line as a space. */
export const withoutBareCr = (value: string): string =>
  value.includes('\r') ? value.replace(/\r+/g, ' ').trim() : value;

export function toPlainAddress(address: Address): PlainAddress {
  if (address.type === 'group')
    return { name: address.name, group: address.members.map(toPlainAddress) as PlainMailbox[] };
  const name = (address.name || address.comments.join(' ')).trim();
  // A lone word, such as `root`, is a name to both parsers.
  if (!address.domain && !name) return { address: '', name: address.local };
  return { address: address.address, name: name === address.address ? '' : name };
}

export function readAddresses(text: string): PlainAddress[] {
  return parseAddressList(text, { keepNames: true }).value.map(toPlainAddress);
}

/** Adds a link that JSON, spreading and comparisons do not see. */
export function withMessage<Result extends object, Linked>(
  result: Result,
  message: Linked,
): Result & { readonly message: Linked } {
  return Object.defineProperty(result, 'message', { value: message }) as Result & { message: Linked };
}
