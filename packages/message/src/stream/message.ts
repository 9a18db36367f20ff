import type { Dialect } from '@imf/lexer';
import type { MessageSource } from '../bytes/source.js';
import { type ReadMessageOptions, SourceReader } from '../bytes/source-reader.js';
import { openStored } from '../header/stored.js';
import { Message } from '../message.js';
import { readTree } from '../mime/tree.js';
import { DEFAULT_LIMITS, limitError, type Settings, settingsOf } from '../options.js';
import { fillHeader, type Leaf, Walk } from './entities.js';
import { piecesOf } from './input.js';
import { type OpenPart, openPart, type StreamedPart } from './part.js';
import { startingWith, type Window } from './pieces.js';

export interface StreamedMessage<D extends Dialect = 'rfc5322'> {
  /** The headers, as a message with no body. */
  header: Message<D>;
  /** The parts in order, without multiparts. An attached email counts as one part. You can loop over them only once. */
  parts: AsyncIterable<StreamedPart>;
  /** Releases the source, and makes any reading fail at once. Leaving the loop over `parts` does so too. */
  cancel(): Promise<void>;
  /** After the loop: whether a multipart ended without its closing boundary, as one that was cut short does. */
  readonly lacksCloseDelimiter: boolean;
}

/** A file in UTF-16 or with CR line ends is converted whole, as `parseMessage` does it. */
async function inWireForm(window: Window, settings: Settings): Promise<Window> {
  const { utf16, crLineEnds } = openStored(window.bytes, settings);
  if (!utf16 && !crLineEnds) return window;
  const bounded = { ...settings, maxMessageSize: Math.min(settings.maxMessageSize, DEFAULT_LIMITS.maxMessageSize) };
  await window.fill(bounded.maxMessageSize + 1);
  if (!window.hasEnded) throw limitError(bounded, 'maxMessageSize');
  return fillHeader(
    startingWith(openStored(window.bytes, settings).bytes, async () => undefined),
    settings,
  );
}

async function* partsOf(leaves: AsyncIterable<Leaf>, input: SourceReader): AsyncGenerator<StreamedPart, void> {
  let open: OpenPart | undefined;
  try {
    for await (const leaf of leaves) {
      input.throwIfStopped();
      open = openPart(leaf, input);
      yield open.part;
      await open.close();
    }
  } finally {
    void open?.close();
    await input.release();
  }
}

/**
 * Reads a message of any size without holding it. It resolves as soon as the headers have arrived.
 * @throws LimitError if a limit is exceeded, the source's own error, or the reason of `signal`. Each may also come from the loop or from a part's content.
 * @example
 * const { header, parts } = await streamMessage(stream);
 * for await (const part of parts) if (part.isAttachment) await pipeline(part.content, createWriteStream(safeFileName(part)));
 */
export async function streamMessage<D extends Dialect = 'rfc5322'>(
  source: MessageSource,
  options?: ReadMessageOptions & { dialect?: D },
): Promise<StreamedMessage<D>> {
  const settings = settingsOf(options);
  const input = new SourceReader(source, 'streamMessage', settings, options?.signal);
  const walk = new Walk(settings);
  try {
    const root = await walk.open(await inWireForm(await fillHeader(piecesOf(input), settings), settings));
    input.throwIfStopped();
    const header = Message.of<D>(readTree(root.entity.stored));
    return {
      header,
      parts: partsOf(walk.leaves(root), input),
      cancel: () => input.release(),
      get lacksCloseDelimiter() {
        return walk.lacksCloseDelimiter;
      },
    };
  } catch (error) {
    await input.release();
    throw error;
  }
}
