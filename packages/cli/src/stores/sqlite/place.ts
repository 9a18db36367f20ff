// What a database keeps of where a message came from, so that its folder and its roles are found as they were there.

import { FLAGS, type State } from '@imf/pages/mail/state';
import { type FirstPlace, firstPlaceOf, type Item } from '../item.js';
import { stateInStore } from '../read-state.js';
import { damageError } from './header.js';

/** The column `place`. */
export interface Place extends FirstPlace, Pick<Item, 'fromLine' | 'folder' | 'origin'> {
  /** The labels that its store had beside the message. */
  keywords: string[];
}

export type StoredState = Pick<State, 'flags' | 'arrival'>;

export function placeToStore(item: Item): Place {
  const { source, format, offset, messageOffset, inArchive, isRepaired } = firstPlaceOf(item);
  const { fromLine, folder, origin } = item;
  const keywords = stateInStore(item).labels ?? [];
  return {
    source,
    format,
    offset,
    messageOffset,
    inArchive,
    isRepaired: isRepaired || undefined,
    fromLine,
    folder,
    origin,
    keywords,
  };
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isListOf = (value: unknown, test: (member: never) => boolean): boolean =>
  Array.isArray(value) && (value as never[]).every(test);

function parse(json: string, column: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw damageError(`its ${column} is not JSON`);
  }
}

export function readPlace(json: string): Place {
  const place = (parse(json, 'place') ?? {}) as Place;
  const { source, format, fromLine, folder, origin, keywords } = place;
  const hasTexts = [source, format, fromLine, origin?.inputName].every(isText);
  const hasLists =
    isListOf(folder, isText) && isListOf(keywords, isText) && isListOf(origin?.accounts, Number.isInteger);
  if (!hasTexts || !hasLists) throw damageError('its place lacks a value');
  return place;
}

export function readFlags(json: string): State['flags'] {
  const flags = parse(json, 'list of flags');
  if (!Array.isArray(flags)) throw damageError('its flags are not a list');
  return FLAGS.filter((flag) => flags.includes(flag));
}

type RowOfFile = Pick<Item, 'source' | 'offset' | 'mode' | 'id' | 'read'>;

export function itemOfRow(row: RowOfFile, place: Place, { flags, arrival }: StoredState): Item {
  const { fromLine, folder, origin, keywords } = place;
  const stored = { flags, arrival, labels: keywords };
  const inDatabase = { format: 'sqlite', messageOffset: 0, inArchive: true, isAlone: false } as const;
  return { ...row, ...inDatabase, fromLine, folder, origin, stored, firstPlace: place };
}
