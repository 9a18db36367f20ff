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
