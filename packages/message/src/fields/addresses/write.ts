import type { AddressInput } from '@imf/address';
import { writeAddresses, writeMailboxes } from '@imf/address/internal';
import { type FieldToWrite, requireOne, requireSome } from '../grammar.js';

function writeItems(write: typeof writeAddresses, { value, path, options }: FieldToWrite): string[] {
  return value === '' ? [] : write(value as AddressInput, path, options);
}

export const writeAuthors = (field: FieldToWrite): string =>
  requireSome(writeItems(writeMailboxes, field), field.path).join(', ');

export const writeSender = (field: FieldToWrite): string => requireOne(writeItems(writeMailboxes, field), field.path);

export const writeRecipients = (field: FieldToWrite): string =>
  requireSome(writeItems(writeAddresses, field), field.path).join(', ');

export const writeBlindRecipients = (field: FieldToWrite): string => writeItems(writeAddresses, field).join(', ');

/** Disposition-Notification-To and its kin. Printable ASCII is written as it is, since not all of them have one grammar. */
export function writeExtensionAddresses(field: FieldToWrite): string {
  const { value } = field;
  return typeof value === 'string' && /^[\t\x20-\x7e]*$/.test(value) ? value : writeRecipients(field);
}
