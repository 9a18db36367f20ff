import type { Dialect } from '@imf/lexer';
import { chunksOf } from './bytes/chunks.js';
import { concatBytes } from './bytes/native.js';
import { type Message, parseMessage } from './message.js';
import { limitError, type MessageOptions, settingsOf } from './options.js';

export type MessageSource = Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

/** The iterator of a Node stream has a `stream` too, which is no method. */
const isBlob = (source: MessageSource): source is Blob => typeof (source as Blob).stream === 'function';

/**
 * Reads a message from a Blob or a stream. Past `maxMessageSize` it reads no further, and cancels the stream.
 * @throws LimitError past a limit.
 */
export async function readMessage<D extends Dialect = 'rfc5322'>(
  source: MessageSource,
  options?: MessageOptions & { dialect?: D },
): Promise<Message<D>> {
  if (typeof source !== 'object' || source === null || 'byteLength' in source) {
    throw new TypeError('readMessage takes a Blob or a stream; use parseMessage for bytes or a string');
  }
  const settings = settingsOf(options);
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunksOf(isBlob(source) ? source.stream() : source)) {
    if (!ArrayBuffer.isView(chunk)) throw new TypeError('readMessage needs bytes: give the stream no encoding');
    size += chunk.length;
    if (size > settings.maxMessageSize) throw limitError(settings, 'maxMessageSize');
    // A copy, since a source may fill one buffer again and again.
    pieces.push(new Uint8Array(chunk));
  }
  return parseMessage(concatBytes(pieces), options);
}
