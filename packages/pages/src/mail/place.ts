// Where a message is kept, and the state that follows from that and from its own fields.
import { parseDateTime } from '@imf/datetime';
import type { Dialect, Message } from '@imf/message';
import type { State } from './state.js';
import { stateInFields } from './state-fields.js';

/** What is needed to tell a special folder, such as Trash, from one that only has its name. */
export interface Origin {
  /** The name of the file or folder that the user gave. */
  inputName: string;
  /** For each account above the file, how many levels of `folder` lead to it. */
  accounts: number[];
}

export interface Place {
  /** The mail folder that it is in. */
  folder: string[];
  origin: Origin;
  inArchive: boolean;
}

/** The time in an mbox's "From " line, in milliseconds since 1970. */
export function arrivalIn(fromLine: string): number | undefined {
  const date = / (?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? .*/.exec(fromLine)?.[0] ?? '';
  return parseDateTime(date).value?.epochMs || undefined;
}

/** In an mbox, a message's fields may name its folder. */
export function folderInFields(
  message: Message<Dialect>,
  { inArchive }: Place,
  { folder } = stateInFields(message),
): string[] | undefined {
  return inArchive && (folder.length > 0 || message.get('X-Gmail-Labels') !== undefined) ? folder : undefined;
}

/** What the store says counts before the message's fields, which may be older or forged. */
export function stateAt(
  message: Message<Dialect>,
  place: Place,
  inStore: Partial<State>,
  inFields = stateInFields(message),
): State {
  const { flags = inFields.flags, labels = [], arrival } = inStore;
  const folder = folderInFields(message, place, inFields) ?? place.folder;
  const isInbox = folder.length === 1 && folder[0].toLowerCase() === 'inbox';
  return { folder: isInbox ? [] : folder, flags, labels: [...inFields.labels, ...labels], arrival };
}
