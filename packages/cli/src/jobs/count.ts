import { availableParallelism } from 'node:os';
import type { Source } from '../input/source.js';
import type { ReadingFlags } from '../reading-flags.js';

const MIB = 2 ** 20;

/**
 * From what size threads pay. Each compiles the code anew, and the main one must still read and print, so on two cores
 * light work never gains.
 */
function leastBytesFor(isHeavy: boolean, cores: number): number {
  if (cores > 2) return (isHeavy ? 32 : 128) * MIB;
  return isHeavy ? 128 * MIB : Infinity;
}

export const bytesOf = (sources: Source[]): number =>
  sources.reduce((sum, { size, range }) => sum + Math.min(size, range?.end ?? size) - (range?.start ?? 0), 0);

export function countThreads(
  sources: Source[],
  { jobs, usesThreads, isHeavy = false, unique }: ReadingFlags,
  cores = availableParallelism(),
): number {
  if (!usesThreads || unique) return 1;
  return jobs ?? (bytesOf(sources) < leastBytesFor(isHeavy, cores) ? 1 : cores);
}
