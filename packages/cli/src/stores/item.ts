// One message of a store, and where it is.

import { basename } from 'node:path';
import type { Dialect, Message } from '@imf/message';
import type { State } from '@imf/pages/mail/state';
import type { PackedFile } from '../input/neighbours.js';
import type { OpenFile } from '../input/open.js';
import type { Origin } from '../input/source.js';
import type { InputFormat } from '../reading-flags.js';
import { decodeStoredName } from './maildir/folder-names.js';

export type FirstPlace = Pick<Item, 'source' | 'format' | 'offset' | 'messageOffset' | 'inArchive' | 'isRepaired'>;

export interface Item {
  /** The file, or `stdin`. */
  source: string;
  format: InputFormat;
  /** Of its separator in an archive, its number in a .pst or a database, else 0. */
  offset: number;
  /** Of its first byte. */
  messageOffset: number;
  fromLine: string;
  inArchive: boolean;
  /** Set if reading it took a repair of its archive: of UTF-16, of CR line ends, or of bytes before the first separator. */
  isRepaired?: boolean;
  /** Whether the command's whole input is one file of one message. */
  isAlone: boolean;
  /** The mail folder that it is in. */
  folder: string[];
  origin: Origin;
  /** Set if its file is in a .zip or .tar. */
  packed?: PackedFile;
  /** The mode for a copy, which is then no less private. */
  mode: number;
  /** When its file was last changed, if the listing of a folder has shown that. */
  time?: number;
  /** What its file says of it, outside the message. */
  stored?: Partial<State>;
  /** Of a message in a database: where it was when it was first converted. */
  firstPlace?: FirstPlace;
  /** Set if its store knows it, or if the message that a command gets is not the one that is stored. */
  id?: string;
  /** @throws LimitError */
  read(): Message<Dialect>;
}

/** The file whose format decides what the message's fields and its separator mean. */
export const firstPlaceOf = (item: Item): FirstPlace => item.firstPlace ?? item;

/** Whether its `offset` is a number among the items of its file, and not a place in the bytes. */
export const isNumbered = ({ format }: Item): boolean => format === 'pst' || format === 'sqlite';

/** Where a message is, for a line on stderr or a heading. */
export const placeOf = (item: Item): string =>
  item.inArchive ? `${item.source} at ${isNumbered(item) ? 'item' : 'byte'} ${item.offset}` : item.source;

/** An mbox that is found in a folder is a mail folder itself, unless it is a Maildir's message. Apple's export calls each of them `mbox`. */
export function folderOfArchive({ path, folder, wasFound, isInMaildir }: OpenFile): string[] {
  const name = basename(path).replace(/(^|\.)(mbox|mbx)(\.gz)?$|\.gz$/, '');
  return wasFound && name && !isInMaildir ? [...folder, decodeStoredName(name)] : folder;
}

export const sourceOf = ({ path }: OpenFile): string => (path === '-' ? 'stdin' : path);
