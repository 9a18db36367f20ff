import type { Range } from '../bytes/range.js';
import { findField } from '../header/field.js';
import type { Header } from '../header/section.js';
import type { Stored } from '../header/stored.js';
import type { Multipart } from './multipart.js';

/** A header and a body (RFC 2045 §2.4): a message, or a part of one. It says where things lie, and decodes nothing. */
export interface Entity extends Range {
  stored: Stored;
  /** 0 for the message that was parsed. */
  depth: number;
  header: Header;
  /** The media type in effect. A multipart that cannot be split is text/plain, so that its content is read. */
  type: string;
  /** Read from the bytes, so 8-bit values are not decoded. */
  parameters: ReadonlyMap<string, string>;
  multipart: Multipart | undefined;
  /** Whether it is declared a multipart, and its declared boundary splits nothing. */
  boundaryUnused: boolean;
  parts: Entity[];
  /** The enclosed message, unless a transfer encoding hides it. */
  enclosed: Entity | undefined;
}

export const isMediaType = (value: string): boolean => /^[^/]+\/[^/]+$/.test(value);

export const isMessageType = (type: string): boolean => type === 'message/rfc822' || type === 'message/global';

/** In lower case, without comments or quotes. */
export function transferEncodingOf({ header }: Entity): string {
  const value = findField(header.fields, 'Content-Transfer-Encoding')?.binary ?? '';
  if (value === '') return '7bit';
  if (value === '7bit' || value === '8bit' || value === 'quoted-printable' || value === 'base64') return value;
  return /[\w-]+/.exec(value.replace(/\([^()]*\)/g, ''))?.[0].toLowerCase() ?? '7bit';
}

/** What must be undone for a transfer encoding, in any spelling of real mail. An unknown one is left as it is. */
export function codingOf(encoding: string): 'base64' | 'quoted-printable' | 'uuencode' | undefined {
  if (encoding === '7bit' || encoding === '8bit') return undefined;
  if (/^base-?64$/.test(encoding)) return 'base64';
  if (/^quoted.printable$/.test(encoding)) return 'quoted-printable';
  return /^(x-)?uue(ncode)?$/.test(encoding) ? 'uuencode' : undefined;
}

/** The leaves of a tree in order. An enclosed message is a leaf. */
export function leavesOf(root: Entity): Entity[] {
  const leaves: Entity[] = [];
  const stack = [root];
  for (let entity = stack.pop(); entity; entity = stack.pop()) {
    if (!entity.parts.length) leaves.push(entity);
    for (let index = entity.parts.length - 1; index >= 0; index--) stack.push(entity.parts[index]);
  }
  return leaves;
}
