import { quickView } from '../bytes/native.js';
import { type MessageSource, readSource } from '../bytes/source.js';
import { limitError, type Settings } from '../options.js';
import { NOTHING, type Read } from './pieces.js';

const MAX_PIECE = 2 ** 18;

/** An iterator that waits for a silent source cannot be ended, so the source is stopped by its own means. */
function stoppable(source: MessageSource): { readable: MessageSource; stop(): unknown } {
  const { getReader, destroy, byteLength } = Object(source);
  if (!getReader) {
    // The stream of smtp-server must stay whole, for the client to get its answer.
    return { readable: source, stop: () => byteLength === undefined && destroy?.call(source) };
  }
  const reader = (source as ReadableStream<Uint8Array>).getReader();
  return {
    readable: { getReader: () => reader } as ReadableStream<Uint8Array>,
    stop: () => reader.cancel().catch(() => undefined),
  };
}

/** The caller's source, counted against the limit. Once it has failed, each read gives that error. */
export class Input {
  readonly #chunks: AsyncGenerator<Uint8Array, void>;
  readonly #settings: Settings;
  #chunk: Uint8Array = NOTHING;
  #size = 0;
  #failure: { error: unknown } | undefined;
  readonly #stop: () => unknown;
  /** Ends the wait for the source, if there is one. */
  #interrupt: ((error: unknown) => void) | undefined;

  constructor(source: MessageSource, settings: Settings) {
    const { readable, stop } = stoppable(source);
    this.#chunks = readSource(readable, 'streamMessage');
    this.#stop = stop;
    this.#settings = settings;
  }

  readonly read: Read = async () => {
    if (this.#failure) throw this.#failure.error;
    try {
      return await this.#next();
    } catch (error) {
      await this.release(error);
      throw error;
    }
  };

  async release(error: unknown = new Error('The message was cancelled')): Promise<void> {
    this.#failure ??= { error };
    const releasing = this.#chunks.return().catch(() => undefined);
    if (!this.#interrupt) return void (await releasing);
    this.#interrupt(this.#failure.error);
    this.#stop();
  }

  async #next(): Promise<Uint8Array | undefined> {
    while (!this.#chunk.length) {
      const waiting = new Promise<IteratorResult<Uint8Array, void>>((resolve, reject) => {
        this.#interrupt = reject;
        this.#chunks.next().then(resolve, reject);
      });
      const { value } = await waiting.finally(() => {
        this.#interrupt = undefined;
      });
      if (!value) return undefined;
      this.#chunk = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
      this.#size += value.byteLength;
      if (this.#size > this.#settings.maxMessageSize) throw limitError(this.#settings, 'maxMessageSize');
    }
    // A copy, since a source may fill one buffer again and again.
    const piece = this.#chunk.slice(0, MAX_PIECE);
    this.#chunk = this.#chunk.subarray(piece.length);
    return quickView(piece);
  }
}
