import type { Source } from '../input/source.js';
import type { Shard } from '../reading-flags.js';

/** An empty file or a pipe must belong to a shard too. */
const weightOf = ({ size }: Source): number => Math.max(size, 1);

/** The sources lie end to end, and each shard gets an equal stretch of their bytes. */
export function shareOf(sources: Source[], { index, count }: Shard): Source[] {
  const total = sources.reduce((sum, source) => sum + weightOf(source), 0);
  const [from, to] = [index - 1, index].map((part) => Math.ceil((total * part) / count));
  let end = 0;
  return sources.flatMap((source) => {
    const start = end;
    end += weightOf(source);
    const overlapsShare = from < to && end > from && start < to;
    if (!overlapsShare) return [];
    const liesWithinShare = start >= from && end <= to;
    if (liesWithinShare) return source;
    return { ...source, range: { start: Math.max(from - start, 0), end: end <= to ? Infinity : to - start } };
  });
}
