import { availableParallelism } from 'node:os';
import type { Source } from '../input/walk.js';
import type { ReadingFlags } from '../reading-flags.js';

/** Below this, starting threads takes longer than they save. */
const LARGE_INPUT = 32 * 2 ** 20;

export const bytesOf = (sources: Source[]): number =>
  sources.reduce((sum, { size, range }) => sum + Math.min(size, range?.end ?? size) - (range?.start ?? 0), 0);

export function countThreads(sources: Source[], { jobs, usesThreads, unique }: ReadingFlags): number {
  if (!usesThreads || unique) return 1;
  return jobs ?? (bytesOf(sources) < LARGE_INPUT ? 1 : availableParallelism());
}
