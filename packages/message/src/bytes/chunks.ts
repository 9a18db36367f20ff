/** Any stream of bytes. */
export type ChunkSource = Iterable<Uint8Array> | AsyncIterable<Uint8Array> | ReadableStream<Uint8Array>;

/** Not every browser can iterate over a ReadableStream. */
async function* readStream(stream: ReadableStream<Uint8Array>): AsyncIterable<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
  } finally {
    await reader.cancel();
  }
}

export const chunksOf = (source: ChunkSource): Iterable<Uint8Array> | AsyncIterable<Uint8Array> =>
  'getReader' in source ? readStream(source) : source;
