// An mbox as a list of messages.
import { LimitError } from '@imf/message';
import { type MboxEntry, readMbox } from '@imf/message/mbox';
import { decode, visible } from './dom.js';

/** More would make the list too slow to use. */
export const MAX_LISTED = 5000;

export const isArchive = (bytes: Uint8Array): boolean => /^\s*From (?![ \t]*:)/.test(decode(bytes, 0, 200));

export function labelOf(entry: MboxEntry): string {
  try {
    const { from, subject } = entry.message;
    return visible(`${from[0]?.name || from[0]?.address || '(no sender)'}: ${subject || '(no subject)'}`).slice(0, 150);
  } catch (error) {
    if (error instanceof LimitError) return error.message;
    throw error;
  }
}

/** The first messages, and one more if there are others. */
export async function readEntries(bytes: Uint8Array): Promise<MboxEntry[]> {
  const entries: MboxEntry[] = [];
  for await (const entry of readMbox(bytes)) if (entries.push(entry) > MAX_LISTED) break;
  return entries;
}
