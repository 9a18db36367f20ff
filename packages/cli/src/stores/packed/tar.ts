import { pipeline } from 'node:stream';
import { extract } from 'tar-stream';
import type { Chunks, Packed } from '../../input/open.js';
import { checkRatio, type Member } from './member.js';

const BLOCK_SIZE = 512;

export async function* membersOfTar({ chunks, bytesRead }: Packed, maxRatio: number): AsyncIterable<Member> {
  let lastBlock: Uint8Array = Buffer.alloc(0);
  async function* counted(): Chunks {
    let unpacked = 0;
    for await (const chunk of chunks) {
      unpacked += chunk.length;
      checkRatio(unpacked, bytesRead(), maxRatio);
      lastBlock = Buffer.concat([lastBlock, chunk.subarray(-BLOCK_SIZE)]).subarray(-BLOCK_SIZE);
      yield chunk;
    }
  }
  const entries = extract();
  // A failure destroys the stream, and so reaches its reader.
  pipeline(counted(), entries as unknown as NodeJS.WritableStream, () => {});
  for await (const entry of entries) {
    const { name, type, mtime } = entry.header;
    const iterator = (entry as Chunks)[Symbol.asyncIterator]();
    // A reader that leaves early must not destroy the entry, or the archive would end with it.
    const content: Chunks = { [Symbol.asyncIterator]: () => ({ next: () => iterator.next() }) };
    if (type === 'file' || type === 'contiguous-file') {
      yield { name, time: mtime?.getTime() ?? 0, read: async () => content };
    }
    for await (const _ of content);
  }
  if (lastBlock.some(Boolean)) throw new Error('is cut short: it lacks the empty block that ends a .tar');
}
