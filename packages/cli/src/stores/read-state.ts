import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseDateTime } from '@imf/datetime';
import type { Dialect, Message } from '@imf/message';
import type { Item } from '../input/items.js';
import { stateInFields } from './fields.js';
import { flagsOfName, isInMaildir, keywordLettersOf } from './maildir.js';
import type { State } from './state.js';

/** Each line of dovecot-keywords is a number, where 0 is the letter `a`, and a keyword. */
function readKeywords(path: string): string[] {
  const letters = keywordLettersOf(path);
  const table = join(dirname(path), '..', 'dovecot-keywords');
  if (!letters || !existsSync(table)) return [];
  const rows = [...readFileSync(table, 'utf8').matchAll(/^(\d+) (.+)/gm)];
  return rows.filter(([, index]) => letters.includes(String.fromCharCode(0x61 + Number(index)))).map((row) => row[2]);
}

function stateInStore({ source, fromLine, stored }: Item): Partial<State> {
  if (stored) return stored;
  if (fromLine) {
    const date = / (?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? .*/.exec(fromLine)?.[0] ?? '';
    return { arrival: parseDateTime(date).value?.epochMs || undefined };
  }
  if (!isInMaildir(source)) return {};
  return { flags: flagsOfName(source), labels: readKeywords(source), arrival: statSync(source).mtimeMs };
}

/** What the store says counts before the message's fields, which may be older or forged. */
export function stateOf(message: Message<Dialect>, item: Item): State {
  const inFields = stateInFields(message);
  const { flags = inFields.flags, labels = [], arrival } = stateInStore(item);
  const hasOwnFolder = item.inArchive && (inFields.folder.length > 0 || message.get('X-Gmail-Labels') !== undefined);
  const folder = hasOwnFolder ? inFields.folder : item.folder;
  const isInbox = folder.length === 1 && folder[0].toLowerCase() === 'inbox';
  return { folder: isInbox ? [] : folder, flags, labels: [...inFields.labels, ...labels], arrival };
}
