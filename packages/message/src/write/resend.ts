import type { Dialect } from '@imf/lexer';
import { prepending } from '../header/edit.js';
import { editMessage, Message } from '../message.js';
import { type ComposeOptions, type Origin, writeOrigin } from './origin.js';

/**
 * Puts a Resent block (RFC 5322 §3.6.6) at the top of a message, and changes nothing else.
 * @throws FormatError, which names the place of the value that cannot be written.
 */
export function resendMessage<D extends Dialect>(
  original: Message<D>,
  resent: Origin,
  options: ComposeOptions = {},
): Message<D> {
  return editMessage(original, [prepending(Message.entityOf(original), writeOrigin(resent, 'Resent-', options))]);
}
