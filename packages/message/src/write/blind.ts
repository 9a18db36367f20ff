import type { Dialect } from '@imf/lexer';
import { replacing } from '../header/edit.js';
import { editMessage, Message } from '../message.js';

/** With the copies that an upgrade of old mail keeps, and that Exchange makes. */
const BLIND_FIELDS = ['Bcc', 'Resent-Bcc', 'X-Original-Bcc', 'X-Original-Resent-Bcc', 'X-MS-Exchange-Organization-BCC'];

/** The message with no field that names a blind recipient, but for `text` in place of the field `name`. */
export function withoutBlindFields<D extends Dialect>(message: Message<D>, name = '', text = ''): Message<D> {
  const entity = Message.entityOf(message);
  const edits = BLIND_FIELDS.flatMap((blind) => replacing(entity, blind, blind === name ? text : ''));
  return editMessage(
    message,
    edits.sort((a, b) => a.start - b.start),
  );
}
