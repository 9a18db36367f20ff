import { Waiter } from './waiter.js';

/** What is written to a stream, as a source to read. A write is done only when more is asked for: that is the back-pressure. */
export class Written {
  readonly #waiter = new Waiter();
  #write: { chunk: Uint8Array; done: () => void } | undefined;
  #hasEnded = false;

  add(chunk: Uint8Array, done: () => void): void {
    this.#write = { chunk, done };
    this.#waiter.wake();
  }

  end(): void {
    this.#hasEnded = true;
    this.#waiter.wake();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array, void> {
    for (;;) {
      await this.#waiter.until(() => this.#write !== undefined || this.#hasEnded);
      const write = this.#write;
      if (!write) return;
      this.#write = undefined;
      yield write.chunk;
      write.done();
    }
  }
}
