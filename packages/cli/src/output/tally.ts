/** Counts by name. */
export class Tally {
  readonly #counts = new Map<string, number>();

  add(name: string, count = 1): void {
    this.#counts.set(name, this.get(name) + count);
  }

  get(name: string): number {
    return this.#counts.get(name) ?? 0;
  }

  /** The largest first. */
  byCount(): [name: string, count: number][] {
    return [...this.#counts].sort(([a, countOfA], [b, countOfB]) => countOfB - countOfA || (a < b ? -1 : 1));
  }

  /** Gives the counts, and forgets them. */
  take(): [name: string, count: number][] {
    const counts = [...this.#counts];
    this.#counts.clear();
    return counts;
  }

  /** `rfc822 (12), rfc733 (3)` */
  describe(): string {
    return this.byCount()
      .map(([name, count]) => `${name} (${count})`)
      .join(', ');
  }
}

const shared = new Map<string, Tally>();

/** A tally that counts for the whole command: what worker threads add to theirs is added to it. */
export function sharedTally(name: string): Tally {
  const tally = shared.get(name) ?? new Tally();
  shared.set(name, tally);
  return tally;
}

export type SharedCounts = [tally: string, name: string, count: number][];

/** Empties the shared tallies. */
export function takeSharedCounts(): SharedCounts {
  return [...shared].flatMap(([name, tally]) => tally.take().map((entry): SharedCounts[number] => [name, ...entry]));
}
