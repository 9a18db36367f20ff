/** Past this many results it starts again, so that its memory is bounded. */
const MAX_RESULTS = 10_000;
const MAX_KEY_LENGTH = 300;

/** For a function of short texts that come again and again, such as the names of folders and people. */
export function remembered<Result>(work: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (text.length > MAX_KEY_LENGTH) return work(text);
    if (results.has(text)) return results.get(text) as Result;
    if (results.size === MAX_RESULTS) results.clear();
    // A copy, since a slice of a header would keep the whole header alive.
    const key = structuredClone(text);
    const result = work(key);
    results.set(key, result);
    return result;
  };
}
