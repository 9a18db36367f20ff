import type { PassThrough as NodePassThrough } from 'node:stream';
import { type Described, describeAttachment } from '../attachments.js';
import { type Checksum, measuresOf, startChecksum } from '../checksum.js';
import type { AttachmentStream, MailParserOptions } from '../types.js';
import { PassThrough } from './node-streams.js';
import { Waiter } from './waiter.js';

/** An attachment on its way to the program. */
export class OpenAttachment {
  readonly attachment: AttachmentStream;
  /** Programs put a Buffer in the place of `attachment.content`. */
  readonly #content: NodePassThrough;
  readonly #checksum: Checksum | undefined;
  readonly #waiter = new Waiter();
  #isReleased = false;
  #hasEnded = false;

  constructor(described: Described, options: MailParserOptions) {
    this.#checksum = startChecksum(options);
    const wake = (): void => this.#waiter.wake();
    this.#content = new PassThrough().on('drain', wake).on('close', wake);
    const release = (): void => {
      Object.assign(this.attachment, { release: null });
      this.#release();
    };
    this.attachment = Object.assign(describeAttachment(described, this.#content), { release });
  }

  /** Goes as fast as the program reads. After `release()` it waits no more, and what is unread is kept for a late reader. */
  async fill(source: ReadableStream<Uint8Array>): Promise<void> {
    const content = this.#content;
    const reader = source.getReader();
    let size = 0;
    for (let { value } = await reader.read(); value; { value } = await reader.read()) {
      await this.#waiter.until(() => !content.writableNeedDrain || this.#isReleased || content.destroyed);
      this.#checksum?.update(value);
      size += value.length;
      if (!content.destroyed) content.write(value);
    }
    Object.assign(this.attachment, measuresOf(this.#checksum, size));
    this.#hasEnded = true;
    content.end();
  }

  released(): Promise<void> {
    return this.#waiter.until(() => this.#isReleased);
  }

  /** Content that is cut short must not seem whole. An error with no listener would end the process, so it only closes then. */
  abort(error: Error | null): void {
    if (!this.#hasEnded) this.#content.destroy((this.#content.listenerCount('error') && error) || undefined);
    this.#release();
  }

  #release(): void {
    this.#isReleased = true;
    this.#waiter.wake();
  }
}
