import { expect, test } from 'vitest';
import { streamMessage } from './index.js';

async function pathsOf(source) {
  const paths = [];
  for await (const { path } of (await streamMessage(new Blob([source]))).parts)
    paths.push(path.map(({ contentType, index }) => `${contentType} ${index}`));
  return paths;
}

test('path gives the multiparts around a part, and its place in each', async () => {
  const inner = 'Content-Type: multipart/alternative; boundary=b\n\n--b\n\n2\n--b\n\n3\n--b--';
  expect(
    await pathsOf(`Content-Type: multipart/mixed; boundary=a\n\n--a\n\n1\n--a\n${inner}\n--a\n\n4\n--a--\n`),
  ).toEqual([
    ['multipart/mixed 0'],
    ['multipart/mixed 1', 'multipart/alternative 0'],
    ['multipart/mixed 1', 'multipart/alternative 1'],
    ['multipart/mixed 2'],
  ]);
  expect(await pathsOf('Subject: a\n\nb')).toEqual([[]]);
});
