import type { Dialect, Message } from '@imf/message';
import type { State } from '@imf/pages/mail/state';
import type { Item } from './item.js';

/** Deeper folders, which only a forged field would name, share one. */
export const MAX_LEVELS = 12;

export interface Copy {
  message: Message<Dialect>;
  item: Item;
  state: State;
  /** Its place among the copies, padded so that names sort. */
  number: string;
}

/** Where `imf convert` writes. */
export interface Target {
  /** What it keeps without a field in the message. */
  keeps: ('flags' | 'folder' | 'labels')[];
  /** How many of the copies it had from an earlier conversion, if those do not count as written. */
  alreadyHad?: number;
  add(copy: Copy): Promise<void> | void;
  /** Called only if nothing failed to be written. */
  finish(count: number): Promise<void> | void;
}
