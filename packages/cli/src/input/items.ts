// The messages of one opened file.
import type { ReadingFlags } from '../reading-flags.js';
import { itemOfMessageFile } from '../stores/eml/read.js';
import type { Item } from '../stores/item.js';
import { itemsOfArchive } from '../stores/mbox/read.js';
import { itemsOfPst } from '../stores/pst/read.js';
import { isArchive, type OpenFile } from './open.js';

export function itemsOf(file: OpenFile, flags: ReadingFlags): AsyncIterable<Item> {
  if (file.format === 'pst') return itemsOfPst(file, flags);
  return isArchive(file.format) ? itemsOfArchive(file, flags) : itemOfMessageFile(file, flags);
}
