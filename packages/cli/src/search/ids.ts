// `--id`
import type { Dialect, Message } from '@imf/message';
import { fail, note } from '../output/failure.js';
import { sharedTally } from '../output/tally.js';
import { idOf } from '../stores/id.js';
import type { Item } from '../stores/item.js';

const found = sharedTally('ids');

export function createIdTest(ids: string[]): (message: Message<Dialect>, item: Item) => boolean {
  const wanted = new Set(ids);
  return (message, item) => {
    const id = idOf(message, item);
    if (wanted.has(id)) found.add(id);
    return wanted.has(id);
  };
}

/** For the end of the input, on the main thread. */
export function reportMissingIds(ids: string[]): void {
  for (const id of new Set(ids)) {
    if (found.get(id)) continue;
    note(`imf: no message has the id ${id}`);
    fail(1);
  }
}
