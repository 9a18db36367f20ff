/** A seeded source of numbers from 0 up to 1: a 32-bit counter, mixed. */
export function seeded(seed) {
  let state = seed >>> 0;
  const random = () => {
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
  random.below = (count) => Math.floor(random() * count);
  random.pick = (items) => items[random.below(items.length)];
  return random;
}

/** The text after one to three small insertions, deletions, replacements or copies. */
export function mutate(text, pieces, random) {
  for (let count = 1 + random.below(3); count > 0; count--) {
    const at = random.below(text.length + 1);
    const from = random.below(text.length + 1);
    const inserted = [random.pick(pieces), random.pick(pieces), '', text.slice(from, from + random.below(8))];
    text = text.slice(0, at) + random.pick(inserted) + text.slice(at + random.pick([0, 0, 1, 1, 2, 5]));
  }
  return text;
}
