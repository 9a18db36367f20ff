import type { Dialect, Message } from '@imf/message';
import { arrivalIn, type Place, stateAt } from '@imf/pages/mail/place';
import type { State } from '@imf/pages/mail/state';
import { stateInFields } from '@imf/pages/mail/state-fields';
import { noteOnce } from '../output/failure.js';
import { firstPlaceOf, type Item } from './item.js';
import { isInMaildir } from './maildir/names.js';
import { stateInMaildir } from './maildir/read.js';

export function stateInStore({ source, fromLine, stored, packed, time }: Item): Partial<State> {
  if (stored) return stored;
  const inMaildir = isInMaildir(source) ? stateInMaildir(source, packed, time) : {};
  if (!fromLine) return inMaildir;
  return { ...inMaildir, arrival: arrivalIn(fromLine) };
}

export const mailPlaceOf = (item: Item): Place => ({
  folder: item.folder,
  origin: item.origin,
  inArchive: firstPlaceOf(item).inArchive,
});

export function stateOf(message: Message<Dialect>, item: Item): State {
  const inFields = stateInFields(message);
  const inStore = stateInStore(item);
  if (inFields.hasUnknownLabels && !inStore.flags) {
    const problem = 'a message with no label such as Inbox or Opened, in a language that imf knows, counts as unread';
    noteOnce(`imf: ${item.source}: warning: some labels are not recognised: ${problem}`);
  }
  return stateAt(message, mailPlaceOf(item), inStore, inFields);
}
