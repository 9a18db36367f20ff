import type { Dialect } from '@imf/lexer';
import { concatBytes } from './bytes/native.js';
import type { MessageSource } from './bytes/source.js';
import { type ReadMessageOptions, SourceReader } from './bytes/source-reader.js';
import { type Message, parseMessage } from './message.js';
import { settingsOf } from './options.js';

/**
 * Reads a message from a Request, a Response, a Blob or a stream. Past `maxMessageSize` it reads no further, and cancels
 * the stream. The stream of smtp-server is drained instead, so that the client gets its answer.
 * @throws LimitError if a limit is exceeded, the source's own error, or the reason of `signal`.
 * @example const message = await readMessage(request, { maxMessageSize: 25_000_000 });
 */
export async function readMessage<D extends Dialect = 'rfc5322'>(
  source: MessageSource,
  options?: ReadMessageOptions & { dialect?: D },
): Promise<Message<D>> {
  const reader = new SourceReader(source, 'readMessage', settingsOf(options), options?.signal);
  const pieces: Uint8Array[] = [];
  // Each is a copy, since a source may fill one buffer again and again.
  for (let chunk = await reader.read(); chunk; chunk = await reader.read()) pieces.push(new Uint8Array(chunk));
  return parseMessage(concatBytes(pieces), options);
}
