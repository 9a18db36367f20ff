// Which messages a command works on.
import type { Dialect, Message } from '@imf/message';
import type { ReadingFlags } from '../reading-flags.js';
import type { Item } from '../stores/item.js';

export type Selector = (message: Message<Dialect>, item: Item) => boolean;

let selector: Promise<Selector> | undefined;

async function createSelector(flags: ReadingFlags): Promise<Selector> {
  const tests: Selector[] = [];
  if (flags.id) tests.push((await import('./ids.js')).createIdTest(flags.id));
  if (flags.search !== undefined) tests.push((await import('./match.js')).compileSearch(flags.search, flags));
  if (flags.unique) tests.push((await import('./unique.js')).createUniqueTest());
  return (message, item) => tests.every((test) => test(message, item));
}

/** One for the whole command, since copies may be in different files. */
export function selectorOf(flags: ReadingFlags): Promise<Selector> {
  selector ??= createSelector(flags);
  return selector;
}
