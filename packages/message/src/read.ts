import type { Dialect } from '@imf/lexer';
import { concatBytes } from './bytes/native.js';
import { type MessageSource, readSource } from './bytes/source.js';
import { type Message, parseMessage } from './message.js';
import { limitError, type MessageOptions, settingsOf } from './options.js';

/**
 * Reads a message from a Blob or a stream. Past `maxMessageSize` it reads no further, and cancels the stream. The
 * stream of smtp-server is drained instead, so that the client gets its answer.
 * @throws LimitError past a limit.
 * @example const message = await readMessage(request.body, { maxMessageSize: 25_000_000 });
 */
export async function readMessage<D extends Dialect = 'rfc5322'>(
  source: MessageSource,
  options?: MessageOptions & { dialect?: D },
): Promise<Message<D>> {
  const settings = settingsOf(options);
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of readSource(source, 'readMessage')) {
    size += chunk.length;
    if (size > settings.maxMessageSize) throw limitError(settings, 'maxMessageSize');
    // A copy, since a source may fill one buffer again and again.
    pieces.push(new Uint8Array(chunk));
  }
  return parseMessage(concatBytes(pieces), options);
}
