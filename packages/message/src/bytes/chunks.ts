/** Any stream of bytes. */
export type ChunkSource = Iterable<Uint8Array> | AsyncIterable<Uint8Array> | ReadableStream<Uint8Array>;

/**
 * Gives a source a moment to let go, and no longer: cancelling one branch of a tee, as `response.clone()` makes, waits
 * until the other branch has ended too. Its failure is of no interest to a reader who is leaving.
 */
export function briefly(releasing: unknown): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve);
    const finish = (): void => resolve(clearTimeout(timer));
    Promise.resolve(releasing).then(finish, finish);
  });
}

/** Not every browser can iterate over a ReadableStream. */
async function* readStream(stream: ReadableStream<Uint8Array>): AsyncIterable<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
  } finally {
    await briefly(reader.cancel());
  }
}

export const chunksOf = (source: ChunkSource): Iterable<Uint8Array> | AsyncIterable<Uint8Array> =>
  'getReader' in source ? readStream(source) : source;
