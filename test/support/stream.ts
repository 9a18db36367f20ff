// Compares what streamMessage gives with what parseMessage does.
import { parseMessage } from '@imf/message';
import { streamMessage } from '@imf/message/stream';
import { expect } from 'vitest';

export const leavesOf = (part) => (part.parts.length ? part.parts.flatMap(leavesOf) : [part]);
const valuesOf = ({ fields, contentType, parameters, contentId, filename }, content) => ({
  ...{ contentType, contentId, filename, parameters },
  fields: fields.map(({ raw }) => Buffer.from(raw).toString('latin1')),
  content: Buffer.from(content).toString('latin1'),
});

/** One buffer is filled again and again, as some sources do. */
export async function* inChunks(bytes, size) {
  const buffer = Buffer.alloc(Math.min(size, bytes.length));
  for (let start = 0; start < bytes.length; start += size)
    yield buffer.subarray(0, bytes.copy(buffer, 0, start, start + size));
}

async function contentOf({ content }) {
  const pieces = [];
  for await (const piece of content) pieces.push(piece);
  return Buffer.concat(pieces);
}

export async function expectSameLeaves(bytes, size, name) {
  const streamed = [];
  for await (const part of (await streamMessage(inChunks(bytes, size))).parts)
    streamed.push(valuesOf(part, await contentOf(part)));
  expect(streamed, `${name} by ${size}`).toEqual(
    leavesOf(parseMessage(bytes).root).map((part) => valuesOf(part, part.content)),
  );
}
