export interface Random {
  /** A number from 0 up to 1. */
  (): number;
  below(count: number): number;
  pick<T>(items: readonly T[]): T;
}

/** A seeded source of numbers: a 32-bit counter, mixed. */
export function seeded(seed: number): Random {
  let state = seed >>> 0;
  const random = (): number => {
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
  random.below = (count: number): number => Math.floor(random() * count);
  random.pick = <T>(items: readonly T[]): T => items[random.below(items.length)];
  return random;
}

/** The text after one to three small insertions, deletions, replacements or copies. */
export function mutate(text: string, pieces: readonly string[], random: Random): string {
  for (let count = 1 + random.below(3); count > 0; count--) {
    const at = random.below(text.length + 1);
    const from = random.below(text.length + 1);
    const inserted = [random.pick(pieces), random.pick(pieces), '', text.slice(from, from + random.below(8))];
    text = text.slice(0, at) + random.pick(inserted) + text.slice(at + random.pick([0, 0, 1, 1, 2, 5]));
  }
  return text;
}
