/** Lets one async function wait for what callbacks will change. */
export class Waiter {
  #resolve: (() => void) | undefined;

  async until(isReady: () => boolean): Promise<void> {
    while (!isReady()) {
      await new Promise<void>((resolve) => {
        this.#resolve = resolve;
      });
    }
  }

  /** Call it after each change. */
  wake(): void {
    this.#resolve?.();
  }
}
