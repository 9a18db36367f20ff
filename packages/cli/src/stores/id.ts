// The short id by which a message can be asked for again.
import { hash } from 'node:crypto';
import type { Dialect, Message } from '@imf/message';
import type { Item } from './item.js';

export const ID_LENGTH = 10;

/** The start of the SHA-256. People store ids, so this never changes. */
export const idOfBytes = (bytes: Uint8Array): string => hash('sha256', bytes).slice(0, ID_LENGTH);

export const idOf = (message: Message<Dialect>, item: Item): string => item.id ?? idOfBytes(message.toBytes());
