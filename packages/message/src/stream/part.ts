import { type Bytes, quickView } from '../bytes/native.js';
import type { SourceReader } from '../bytes/source-reader.js';
import type { Field } from '../header/field.js';
import { isInline } from '../mime/attachment.js';
import { readText } from '../mime/content.js';
import type { Leaf, PathStep } from './entities.js';
import { readAll } from './pieces.js';

/** A part that has no parts of its own. Read its content before you ask for the next one. */
export interface StreamedPart {
  readonly fields: readonly Field[];
  /** Such as `text/plain`, in lower case. */
  readonly contentType: string;
  /** The parameters of Content-Type, by name in lower case. */
  readonly parameters: ReadonlyMap<string, string>;
  /** `inline`, `attachment` or another word, in lower case. */
  readonly disposition: string | undefined;
  /** As the sender wrote it. `safeFileName(part)` returns one to save it under. */
  readonly filename: string | undefined;
  /** Without angle brackets. */
  readonly contentId: string | undefined;
  /** Whether it is meant to be shown within the message. */
  readonly inline: boolean;
  /** Whether `parseMessage` would list it among the attachments, with a name or without. Otherwise it is a body. */
  readonly isAttachment: boolean;
  /** The multiparts around it, outermost first. It is empty if the message is not a multipart. */
  readonly path: readonly PathStep[];
  /** The body with its transfer encoding undone. Each chunk has a buffer of its own, which may be transferred. */
  readonly content: ReadableStream<Bytes>;
  /** Reads all of `content`, and returns it as text with LF line endings. */
  text(): Promise<string>;
}

export interface OpenPart {
  part: StreamedPart;
  /** Makes the content fail unless it was read to its end. It gives the read that is still under way, if one is. */
  close(): Promise<unknown>;
}

export function openPart({ entity, path, isAttachment, content: read }: Leaf, input: SourceReader): OpenPart {
  let reading: Promise<unknown> = Promise.resolve();
  let isOpen = true;
  let hasBegun = false;
  let fail: ((error: Error) => void) | undefined;
  const source: UnderlyingDefaultSource<Bytes> = {
    start(controller) {
      fail = (error) => controller.error(error);
    },
    async pull(controller) {
      input.throwIfStopped();
      hasBegun = true;
      const next = read();
      reading = next.catch(() => undefined);
      const piece = await next;
      if (!isOpen) return;
      if (piece) controller.enqueue(new Uint8Array(piece));
      else controller.close();
    },
    cancel() {
      isOpen = false;
    },
  };
  // With no queue, nothing is read before the caller asks.
  const content = new ReadableStream(source, { highWaterMark: 0 });
  let text: Promise<string> | undefined;
  async function readAsText(): Promise<string> {
    if (hasBegun) throw new TypeError('Some of the content has been read, so text() cannot return all of it');
    const reader = content.getReader();
    return readText(entity, quickView(await readAll(async () => (await reader.read()).value)));
  }
  const part: StreamedPart = {
    fields: entity.header.fields.all,
    contentType: entity.type,
    parameters: entity.decodedParameters,
    disposition: entity.disposition.value || undefined,
    filename: entity.filename,
    contentId: entity.contentId,
    inline: isInline(entity),
    isAttachment,
    path,
    content,
    text() {
      text ??= readAsText();
      return text;
    },
  };
  function close(): Promise<unknown> {
    isOpen = false;
    fail?.(new Error('The loop moved to the next part before this one was fully read; await its content first'));
    return reading;
  }
  return { part, close };
}
