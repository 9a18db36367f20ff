import { parseDateTime } from '@imf/datetime';
import type { Dialect, Message } from '@imf/message';
import { noteOnce } from '../output/failure.js';
import type { Item } from './item.js';
import { isInMaildir } from './maildir/names.js';
import { stateInMaildir } from './maildir/read.js';
import { stateInFields } from './mbox/fields.js';
import type { State } from './state.js';

function stateInStore({ source, fromLine, stored, packed }: Item): Partial<State> {
  if (stored) return stored;
  const inMaildir = isInMaildir(source) ? stateInMaildir(source, packed) : {};
  if (!fromLine) return inMaildir;
  const date = / (?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? .*/.exec(fromLine)?.[0] ?? '';
  return { ...inMaildir, arrival: parseDateTime(date).value?.epochMs || undefined };
}

/** In an mbox, a message's fields may name its folder. */
export function folderInFields(
  message: Message<Dialect>,
  item: Item,
  { folder } = stateInFields(message),
): string[] | undefined {
  return item.inArchive && (folder.length > 0 || message.get('X-Gmail-Labels') !== undefined) ? folder : undefined;
}

/** What the store says counts before the message's fields, which may be older or forged. */
export function stateOf(message: Message<Dialect>, item: Item): State {
  const inFields = stateInFields(message);
  const inStore = stateInStore(item);
  if (inFields.hasUnknownLabels && !inStore.flags) {
    const problem = 'some mail has no Gmail label in a language that imf knows, so it counts as unread';
    noteOnce(`imf: ${item.source}: warning: the labels are not recognised: ${problem}`);
  }
  const { flags = inFields.flags, labels = [], arrival } = inStore;
  const folder = folderInFields(message, item, inFields) ?? item.folder;
  const isInbox = folder.length === 1 && folder[0].toLowerCase() === 'inbox';
  return { folder: isInbox ? [] : folder, flags, labels: [...inFields.labels, ...labels], arrival };
}
