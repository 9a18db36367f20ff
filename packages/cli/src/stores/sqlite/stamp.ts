// The column `indexed`, which says how a message was read for the index. The index is trusted only for that same reading.
import type { ReadingFlags } from '../../reading-flags.js';

/** Raise it whenever a search may find a word, a name, a date or a folder in a message where it found none before. */
const INDEX_VERSION = '1';

/** Of a message that could not be read whole. Every search reads it, and so says what is wrong with it. */
export const NOT_INDEXED = 'no';

export function stampOf({ dialect, charset, unpackTnef }: ReadingFlags): string {
  const flags = [dialect && `--dialect ${dialect}`, charset && `--charset ${charset}`, unpackTnef && '--unpack-tnef'];
  return [INDEX_VERSION, ...flags].filter(Boolean).join(' ');
}

export const isOfThisVersion = (stamp: string): boolean => stamp.split(' ')[0] === INDEX_VERSION;
