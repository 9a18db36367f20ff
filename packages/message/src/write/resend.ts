import { writeMailboxes } from '@imf/address/internal';
import type { Dialect } from '@imf/lexer';
import { groupResentFields } from '../fields/resent.js';
import { prepending } from '../header/edit.js';
import { editMessage, Message, parseMessage } from '../message.js';
import { writeField } from './field.js';
import { ORIGIN_KEYS, warnOfUnknownKeys } from './keys.js';
import { type ComposeOptions, type Origin, writeOrigin } from './origin.js';

const NOBODY = { name: 'undisclosed-recipients', members: [] };

/**
 * Nothing marks where a Resent block ends but a trace field or a name that comes again. If an older block would run
 * into the new one, and so get the message, the new one is given that block's first field, naming nobody.
 */
function writeBlockEnd(original: Message<Dialect>, block: string, resent: Origin, options: ComposeOptions): string {
  const own = Message.entityOf(parseMessage(block, { maxHeaderSize: Infinity })).header.fields.all;
  const [merged] = groupResentFields([...own, ...Message.entityOf(original).header.fields.all]);
  const name = merged
    .slice(own.length)
    .map((field) => field.name.toLowerCase())
    .find((name) => name !== 'resent-reply-to');
  if (name === 'resent-sender')
    return writeField('Resent-Sender', writeMailboxes(resent.from, 'from', options)[0], options);
  if (name === 'resent-bcc') return writeField('Resent-Bcc', '');
  return name ? writeField(name === 'resent-to' ? 'Resent-To' : 'Resent-Cc', NOBODY) : '';
}

/**
 * Puts a Resent block (RFC 5322 §3.6.6) at the top of a message, and changes nothing else.
 * @throws FormatError, whose `path` names the value that cannot be written.
 * @example resendMessage(original, { from: 'bob@example.net', to: 'cy@example.net' });
 */
export function resendMessage<D extends Dialect>(
  original: Message<D>,
  resent: Origin,
  options: ComposeOptions = {},
): Message<D> {
  warnOfUnknownKeys(resent, ORIGIN_KEYS, options);
  const block = writeOrigin(resent, 'Resent-', options);
  return editMessage(original, [
    prepending(Message.entityOf(original), block + writeBlockEnd(original, block, resent, options)),
  ]);
}
