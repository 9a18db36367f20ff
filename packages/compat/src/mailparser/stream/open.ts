// Opens a streamed message so that the first Content-Type of its header counts.
import type { Message, MessageOptions } from '@imf/message';
import { type StreamedMessage, streamMessage } from '@imf/message/stream';
import { rivalTypesIn, withFieldsDisabled } from '../../first-type.js';

export type Opened = Pick<StreamedMessage, 'header' | 'parts'>;

/** The bytes that were read, with the rival fields disabled. It is `undefined` if there is nothing to change. */
function rewrite(read: Uint8Array[], header: Message): Buffer | undefined {
  const rivals = rivalTypesIn(header.fields);
  if (!rivals.length) return undefined;
  const bytes = Buffer.concat(read);
  // A file in UTF-16 or with CR line ends was converted, so its header is not found.
  const start = bytes.indexOf(header.root.raw);
  if (start < 0) return undefined;
  bytes.set(withFieldsDisabled(header.root.raw, rivals), start);
  return bytes;
}

export async function openMessage(
  source: AsyncIterable<Uint8Array>,
  options: Omit<MessageOptions, 'dialect'>,
): Promise<Opened> {
  const chunks = source[Symbol.asyncIterator]();
  let read: Uint8Array[] | undefined = [];
  async function* rest(start?: Uint8Array): AsyncGenerator<Uint8Array, void> {
    if (start) yield start;
    for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
      read?.push(new Uint8Array(next.value));
      yield next.value;
    }
  }
  const first = await streamMessage(rest(), options);
  const rewritten = rewrite(read, first.header);
  read = undefined;
  if (!rewritten) return first;
  await first.cancel();
  return { header: first.header, parts: (await streamMessage(rest(rewritten), options)).parts };
}
