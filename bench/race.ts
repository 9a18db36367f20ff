export type Work = () => unknown;

const WARM_UPS = 3;
const ROUNDS = 7;

async function time(work: Work): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median milliseconds of each entrant. They take turns, so that a slow spell of the machine hits them all. */
export async function race(entrants: Record<string, Work>, rounds = ROUNDS): Promise<Record<string, number>> {
  // If the collection that loading the input has made due runs during the first entrant, V8 takes that entrant's
  // objects for long-lived ones, and halves its speed for good.
  globalThis.gc?.();
  const times = Object.keys(entrants).map((): number[] => []);
  for (let round = 0; round < WARM_UPS + rounds; round++) {
    for (const [index, work] of Object.values(entrants).entries()) times[index].push(await time(work));
  }
  const median = (list: number[]): number => list.slice(WARM_UPS).sort((a, b) => a - b)[rounds >> 1];
  return Object.fromEntries(Object.keys(entrants).map((name, index) => [name, median(times[index])]));
}

/** Runs one row of the table if its title has the filter in it, and prints how many times as fast `imf` is. */
export async function row(
  title: string,
  unit: (ms: number) => string,
  entrants: Record<string, Work>,
  rounds?: number,
): Promise<void> {
  const filter = process.argv.slice(2).find((argument) => !argument.startsWith('-')) ?? '';
  if (!title.includes(filter)) return;
  const { imf, ...peers } = await race(entrants, rounds);
  const ratios = Object.entries(peers).map(
    ([name, ms]) => `**${(ms / imf).toFixed(ms < 2 * imf ? 2 : 1)}×** ${name} (${unit(ms)})`,
  );
  console.log(`| ${title} | ${unit(imf)} | ${ratios.join(', ')} |`);
}
