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

  /** `rfc822 (12), rfc733 (3)` */
  describe(): string {
    return this.byCount()
      .map(([name, count]) => `${name} (${count})`)
      .join(', ');
  }
}
