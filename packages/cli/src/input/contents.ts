// What a message contains, opened as the flags say.
import type { Attachment, Dialect, Message } from '@imf/message';
import * as shared from '@imf/pages/mail/contents';
import { loadOutlook } from '../load.js';
import { reportFailure } from '../output/failure.js';
import type { ReadingFlags } from '../reading-flags.js';
import { messageOptions } from './options.js';
import { outlookOptions, withTnefUnpacked } from './outlook.js';

export { type Contents, isFile, isMessage, MAX_FORWARDS } from '@imf/pages/mail/contents';

function readAttachedMsg(attachment: Attachment, flags: ReadingFlags, place: string): Message<Dialect> | undefined {
  const { DamagedFileError, readMsg } = loadOutlook();
  const where = `${place}: ${attachment.filename ?? 'an attachment'}`;
  try {
    return readMsg(attachment.content, outlookOptions(flags, where));
  } catch (error) {
    if (!(error instanceof DamagedFileError)) throw error;
    reportFailure(error, where, 1);
    return undefined;
  }
}

/** `place` is for the report of a damaged .msg. */
export const openerFor = (flags: ReadingFlags, place = ''): shared.Opener => ({
  options: () => messageOptions(flags),
  unpackTnef: (message) => withTnefUnpacked(message, flags),
  readMsg: (attachment) => readAttachedMsg(attachment, flags, place),
});

export const contentsOf = (message: Message<Dialect>, flags: ReadingFlags): shared.Contents =>
  shared.contentsOf(message, openerFor(flags));

/** With the contents of forwarded messages too. */
export const withEnclosed = (contents: shared.Contents, flags: ReadingFlags, place: string): shared.Contents =>
  shared.withEnclosed(contents, openerFor(flags, place));
