export type { Conformance, Diagnostic, Dialect, Parsed, ParseOptions } from '@imf/lexer';
export { FormatError } from '@imf/lexer';
export { displayAddresses } from './display.js';
export {
  type AddressInput,
  type FormatOptions,
  formatAddressList,
  formatMailbox,
  type GroupInput,
  type MailboxInput,
} from './format.js';
export { mailboxes } from './mailbox.js';
export type { AddressOptions } from './parse/field.js';
export { type AddressCode, parseAddressList, parseAddrSpec, parseMailbox } from './parse/index.js';
export type {
  Address,
  AddressIn,
  ArpanetAddress,
  ArpanetGroup,
  Group,
  Mailbox,
  SpecialAddress,
  TextAddress,
} from './types.js';
export {
  type AddressValidation,
  type ValidateAddressCode,
  validateAddress,
} from './validate/index.js';
export { isValidAddress, type ValidateAddressOptions } from './validate/is-valid.js';
