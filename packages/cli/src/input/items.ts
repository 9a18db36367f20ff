// The messages of one opened file.
import type { ReadingFlags } from '../reading-flags.js';
import { itemOfMessageFile } from '../stores/eml/read.js';
import type { Item } from '../stores/item.js';
import { itemsOfArchive } from '../stores/mbox/read.js';
import { itemsOfPst } from '../stores/pst/read.js';
import { isArchive, type OpenFile } from './open.js';

async function* itemsOfDatabase(file: OpenFile, flags: ReadingFlags): AsyncIterable<Item> {
  yield* (await import('../stores/sqlite/read.js')).itemsOfDatabase(file, flags);
}

export function itemsOf(file: OpenFile, flags: ReadingFlags): AsyncIterable<Item> {
  if (file.format === 'pst') return itemsOfPst(file, flags);
  if (file.format === 'sqlite') return itemsOfDatabase(file, flags);
  return isArchive(file.format) ? itemsOfArchive(file, flags) : itemOfMessageFile(file, flags);
}
