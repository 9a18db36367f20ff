import type { Readable as NodeReadable } from 'node:stream';
import { type Described, describeAttachment } from '../attachments.js';
import { type Checksum, measuresOf, startChecksum } from '../checksum.js';
import type { AttachmentStream, MailParserOptions } from '../types.js';
import { Readable } from './node-streams.js';
import { Waiter } from './waiter.js';

/** An attachment on its way to the program. */
export class OpenAttachment {
  readonly attachment: AttachmentStream;
  /** Programs put a Buffer in the place of `attachment.content`. */
  readonly #content: NodeReadable;
  readonly #checksum: Checksum | undefined;
  readonly #waiter = new Waiter();
  #isFull = false;
  #isReleased = false;
  #hasEnded = false;

  constructor(described: Described, options: MailParserOptions) {
    this.#checksum = startChecksum(options);
    this.#content = new Readable({
      read: () => {
        this.#isFull = false;
        this.#waiter.wake();
      },
    }).on('close', () => this.#waiter.wake());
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
      await this.#waiter.until(() => !this.#isFull || this.#isReleased || content.destroyed);
      this.#checksum?.update(value);
      size += value.length;
      if (!content.destroyed) this.#isFull = !content.push(value);
    }
    Object.assign(this.attachment, measuresOf(this.#checksum, size));
    this.#hasEnded = true;
    content.push(null);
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
