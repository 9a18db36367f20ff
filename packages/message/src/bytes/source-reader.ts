import { limitError, type MessageOptions, type Settings } from '../options.js';
import { briefly } from './chunks.js';
import { encodeUtf8 } from './native.js';
import { type MessageSource, nodeModule, type OpenSource, openSource } from './source.js';

export interface ReadMessageOptions extends MessageOptions {
  /** Stops the reading at any point, and releases the source. The call then rejects with the signal's reason. */
  signal?: AbortSignal;
}

const ENDS_IN_HALF_A_PAIR = /[\ud800-\udbff]$/;

/** The caller's source as bytes, counted against the limit. No call waits for a source that has been given up. */
export class SourceReader {
  readonly #source: OpenSource;
  readonly #caller: string;
  readonly #settings: Settings;
  readonly #signal: AbortSignal | undefined;
  #size = 0;
  /** The first half of a character whose second half is in the next string. */
  #halfPair = '';
  #isAtChunk = false;
  #hasEnded = false;
  #failure: { error: unknown } | undefined;
  #releasing: Promise<void> | undefined;
  /** Ends the wait for the source, if there is one. */
  #interrupt: ((error: unknown) => void) | undefined;

  constructor(source: MessageSource, caller: string, settings: Settings, signal: AbortSignal | undefined) {
    if (signal && typeof signal.addEventListener !== 'function') {
      throw new TypeError(`${caller} needs an AbortSignal as its signal, such as controller.signal`);
    }
    this.#source = openSource(source, caller);
    this.#caller = caller;
    this.#settings = settings;
    this.#signal = signal;
    signal?.addEventListener('abort', this.#abort);
  }

  /** Once it has failed, been aborted or been released, this throws the same error each time. */
  throwIfStopped(): void {
    if (this.#failure) throw this.#failure.error;
    if (this.#signal?.aborted) throw this.#signal.reason;
  }

  /** The next chunk, which may be empty, or `undefined` at the end. A source may fill its buffer again after this. */
  async read(): Promise<Uint8Array | undefined> {
    try {
      this.throwIfStopped();
      const chunk = this.#hasEnded ? undefined : await this.#next();
      this.#size += chunk?.length ?? 0;
      if (this.#size > this.#settings.maxMessageSize) throw limitError(this.#settings, 'maxMessageSize');
      return chunk;
    } catch (error) {
      await this.release(error);
      throw error;
    }
  }

  release(error: unknown = new Error('The message was cancelled')): Promise<void> {
    this.#failure ??= { error };
    this.#signal?.removeEventListener('abort', this.#abort);
    this.#interrupt?.(this.#failure.error);
    this.#releasing ??= this.#hasEnded ? Promise.resolve() : this.#stop();
    return this.#releasing;
  }

  readonly #abort = (): void => void this.release(this.#signal?.reason);

  async #stop(): Promise<void> {
    // A fetch may have the same signal. In Node it throws where nobody can catch it, if a clone is cancelled as it aborts.
    if (this.#signal?.aborted) await new Promise((resolve) => setTimeout(resolve));
    const stopSource = async (): Promise<unknown> => this.#source.stop(this.#isAtChunk);
    await briefly(stopSource());
  }

  async #next(): Promise<Uint8Array> {
    this.#isAtChunk = false;
    const { done, value } = await new Promise<{ done?: boolean; value?: unknown }>((resolve, reject) => {
      this.#interrupt = reject;
      this.#source.next().then(resolve, reject);
    });
    this.#isAtChunk = true;
    if (!done) return this.#toBytes(value);
    this.#hasEnded = true;
    this.#signal?.removeEventListener('abort', this.#abort);
    return encodeUtf8(this.#halfPair);
  }

  #toBytes(chunk: unknown): Uint8Array {
    if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    if (chunk instanceof ArrayBuffer) return new Uint8Array(chunk);
    if (typeof chunk !== 'string') throw new TypeError(`${this.#caller} takes a stream of bytes or of strings`);
    const { encoding } = this.#source;
    if (encoding && encoding !== 'utf8') {
      type Buffers = { Buffer: { from(text: string, encoding: string): Uint8Array } };
      return this.#toBytes(nodeModule<Buffers>('node:buffer').Buffer.from(chunk, encoding));
    }
    const text = this.#halfPair + chunk;
    this.#halfPair = ENDS_IN_HALF_A_PAIR.test(text.slice(-1)) ? text.slice(-1) : '';
    return this.#toBytes(encodeUtf8(text.slice(0, text.length - this.#halfPair.length)));
  }
}
