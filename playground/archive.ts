// A file as a list of messages.
import { textOf } from '@imf/body';
import { detectDialect, LimitError, parseMessage } from '@imf/message';
import { type ArchiveVariant, readMbox } from '@imf/message/mbox';
import type { Row } from '@imf/pages/list-view';
import type { Place } from '@imf/pages/mail/place';
import { rowOf } from '@imf/pages/row';

/** More would take too long to open. */
export const MAX_LISTED = 5000;
/** Turning HTML into text is the slow part of a row. */
const MAX_HTML_PREVIEWS = 300;

export interface Entry {
  bytes: Uint8Array;
  /** Its separator in an mbox, or else `''`. */
  fromLine: string;
}

export interface Mailbox {
  entries: Entry[];
  /** Whether the file has messages after these. */
  isCut: boolean;
  place: Place;
}

/** The name counts as it does for the command: mail in `Trash.mbox` is `in:trash`. */
const placeIn = (inputName: string, inArchive: boolean): Place => ({
  folder: [],
  origin: { inputName, accounts: [] },
  inArchive,
});

export const mailboxOf = (messages: Uint8Array[], name = ''): Mailbox => ({
  entries: messages.map((bytes) => ({ bytes, fromLine: '' })),
  isCut: false,
  place: placeIn(name, false),
});

export function toRow({ bytes }: Entry, index: number): Row {
  const href = `#${index}`;
  try {
    const isEarly = index < MAX_HTML_PREVIEWS;
    const message = parseMessage(bytes, { dialect: isEarly ? detectDialect(bytes) : undefined });
    const text = isEarly ? textOf(message) : (message.text ?? '');
    return rowOf(message, { href, text, hasFiles: message.attachments.some(({ inline }) => !inline) });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { href, sender: '(too large)', subject: error.message, start: '', people: '', hasFiles: false };
  }
}

export async function splitArchive(file: Uint8Array, variant: ArchiveVariant, name: string): Promise<Mailbox> {
  const entries: Entry[] = [];
  const place = placeIn(name, true);
  for await (const { bytes, fromLine } of readMbox(file, { variant, maxMessageSize: Infinity })) {
    if (entries.length === MAX_LISTED) return { entries, isCut: true, place };
    entries.push({ bytes, fromLine });
  }
  return { entries, isCut: false, place };
}
