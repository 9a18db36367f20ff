// Outlook's formats in the command. @imf/outlook is loaded only for a message that needs it.
import type { Dialect, Message, Part } from '@imf/message';
import type { OutlookOptions } from '@imf/outlook';
import { loadOutlook } from '../load.js';
import { fail, note } from '../output/failure.js';
import type { ReadingFlags } from '../reading-flags.js';
import { messageOptions } from './options.js';

export function outlookOptions(flags: ReadingFlags, place?: string): OutlookOptions {
  function onWarning({ message }: { message: string }): void {
    note(`imf: ${place ? `${place}: ` : ''}warning: ${message}`);
    if (flags.unpackTnef) fail(1);
  }
  return { ...messageOptions(flags), onWarning };
}

const mayBePacked = ({ contentType, filename = '', parts }: Part): boolean =>
  parts.some(mayBePacked) || contentType.endsWith('ms-tnef') || /\.(dat|tnef)$/i.test(filename);

export function withTnefUnpacked(message: Message<Dialect>, flags: ReadingFlags, place?: string): Message<Dialect> {
  return mayBePacked(message.root) ? loadOutlook().unpackTnef(message, outlookOptions(flags, place)) : message;
}
