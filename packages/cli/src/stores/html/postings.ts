// The terms of the latest messages, with the numbers of the messages that have each.

/** A term takes about as much memory as this many message numbers. */
const TERM_WEIGHT = 10;
/** V8 makes a shorter slice of a text as a copy. A longer one would keep the whole text alive. */
const MIN_SHARED_LENGTH = 13;

/** Each term's numbers are a chain in two arrays that are used again: an array for each term is far more garbage. */
export class Postings {
  readonly #latest = new Map<string, number>();
  readonly #numbers: Uint32Array;
  /** For each place, that of the same term's number before it. Place 0 is not used, and ends a chain. */
  readonly #earlier: Uint32Array;
  #count = 0;

  constructor(capacity: number) {
    this.#numbers = new Uint32Array(capacity + 1);
    this.#earlier = new Uint32Array(capacity + 1);
  }

  get isFull(): boolean {
    return this.#count + TERM_WEIGHT * this.#latest.size >= this.#numbers.length - 1;
  }

  add(term: string, number: number): void {
    const latest = this.#latest.get(term) ?? 0;
    if (latest && this.#numbers[latest] === number) return;
    const place = ++this.#count;
    this.#numbers[place] = number;
    this.#earlier[place] = latest;
    this.#latest.set(latest || term.length < MIN_SHARED_LENGTH ? term : Buffer.from(term).toString(), place);
  }

  /** Gives the terms in order, and is then empty. */
  *take(): Generator<{ term: string; numbers: number[] }> {
    for (const term of [...this.#latest.keys()].sort()) {
      const numbers: number[] = [];
      for (let place = this.#latest.get(term); place; place = this.#earlier[place]) numbers.push(this.#numbers[place]);
      yield { term, numbers: numbers.reverse() };
    }
    this.#latest.clear();
    this.#count = 0;
  }
}
