// Holds the lines of a list until the input ends, to print them in another order.

export type SortKey = number | string | undefined;

interface Line {
  key: SortKey;
  position: number;
  /** As bytes, since a string may be a slice that keeps its whole message alive. */
  bytes: Buffer;
}

/** With a limit, this many more lines are gathered before the surplus is dropped. */
const SLACK = 1000;

export class SortedLines {
  readonly #direction: 1 | -1;
  readonly #limit: number;
  #lines: Line[] = [];
  #count = 0;

  constructor({ reverse = false, limit = Infinity }: { reverse?: boolean; limit?: number }) {
    this.#direction = reverse ? -1 : 1;
    this.#limit = limit;
  }

  add(key: SortKey, text: string): void {
    this.#lines.push({ key: structuredClone(key), position: this.#count++, bytes: Buffer.from(text) });
    if (this.#lines.length > 2 * this.#limit + SLACK) this.#lines = this.#first();
  }

  *[Symbol.iterator](): Iterator<string> {
    for (const { bytes } of this.#first()) yield bytes.toString();
  }

  #first(): Line[] {
    return this.#lines.sort((a, b) => this.#compare(a, b)).slice(0, this.#limit);
  }

  /** Lines with no key come last in both directions. */
  #compare(a: Line, b: Line): number {
    if (a.key === b.key) return this.#direction * (a.position - b.position);
    if (a.key === undefined || b.key === undefined) return a.key === undefined ? 1 : -1;
    return a.key < b.key ? -this.#direction : this.#direction;
  }
}
