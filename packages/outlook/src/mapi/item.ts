// What a .msg, a winmail.dat and a .pst all hold.
import { uint32At } from '../bytes.js';

/**
 * The bytes of each value as Outlook stores them, by tag: the identifier times 0x10000, plus the type (MS-OXCDATA §2.9).
 * A named property of an appointment, a contact or a task has its long identifier there, and other named ones are left out.
 * The values of a list of binaries stand one after another.
 */
export type MapiProperties = ReadonlyMap<number, Uint8Array>;

export interface MapiAttachment {
  properties: MapiProperties;
  /** An attached email. */
  item?: MapiItem;
}

export interface MapiItem {
  properties: MapiProperties;
  recipients: MapiProperties[];
  attachments: MapiAttachment[];
}

export const TYPES = {
  integer: 0x03,
  object: 0x0d,
  ansi: 0x1e,
  unicode: 0x1f,
  time: 0x40,
  binary: 0x102,
  binaries: 0x1102,
};

export const tagOf = (id: number, type: number): number => id * 0x10000 + type;

export const FIRST_NAMED_ID = 0x8000;

/** PSETID_Appointment, PSETID_Task and PSETID_Address, whose long identifiers do not overlap. */
export const isKnownSet = (guid: Uint8Array): boolean => [0x62002, 0x62003, 0x62004].includes(uint32At(guid, 0));
