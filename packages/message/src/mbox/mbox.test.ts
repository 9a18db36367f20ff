import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { LimitError } from '../index.js';
import { readMbox, writeMbox } from './index.js';

const FROM = 'From a@x Mon Mar  4 10:00:00 2024';
const MESSAGES = [
  'A: 1\n\nText\n\nFrom now on\nNote: x\n',
  `A: 2\n\n>From a\n\n${FROM}\nA: b\n\n`,
  'A: 3\r\n\r\né\r\n',
];

async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

const write = async (messages, options?) => Buffer.concat(await collect(writeMbox(messages, options)));
const texts = async (source, options?) =>
  (await collect(readMbox(source, options))).map(({ bytes }) => Buffer.from(bytes).toString());
const chunked = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );

describe('reading', () => {
  test.each(['\n', '\r\n'])('offsets and From lines, with %j and a byte order mark', async (lineEnd) => {
    const text = `\ufeff${FROM}\n${MESSAGES[0]}\nFrom - Tue Mar 05 10:00:00 +0000 2024\nA: 2\n`.replaceAll(
      '\n',
      lineEnd,
    );
    const entries = await collect(readMbox(chunked(Buffer.from(text), 1)));
    expect(entries.map(({ offset, fromLine, message }) => [offset, fromLine, message.text])).toEqual([
      [3, FROM, 'Text\n\nFrom now on\nNote: x\n'],
      [Buffer.from(text).indexOf('From -'), 'From - Tue Mar 05 10:00:00 +0000 2024', ''],
    ]);
  });

  test('any chunks of any stream give the same messages', async () => {
    const bytes = await write(MESSAGES);
    for (let size = 1; size < 60; size++) expect(await texts(chunked(bytes, size))).toEqual(MESSAGES);
    expect(await texts(Readable.from(chunked(bytes, 7)))).toEqual(MESSAGES);
    expect(await texts(Readable.toWeb(Readable.from(chunked(bytes, 7))))).toEqual(MESSAGES);
  });

  test('messages larger than its buffer', async () => {
    const large = [0, 1, 2].map((index) => `A: ${index}\n\n${'line\n'.repeat(100_000)}`);
    expect(await texts(chunked(await write(large), 65_537))).toEqual(large);
  });

  test('two ranges share out the messages, wherever they meet', async () => {
    const bytes = await write(MESSAGES);
    for (let cut = 0; cut <= bytes.length; cut++) {
      const position = Math.max(0, cut - 4);
      const shards = [
        texts(chunked(bytes, 9), { range: { end: cut } }),
        texts(chunked(bytes.subarray(position), 9), { range: { start: cut }, position }),
      ];
      expect((await Promise.all(shards)).flat(), `at ${cut}`).toEqual(MESSAGES);
    }
  });

  test('a message past a limit costs only itself', async () => {
    const [large, small] = await collect(
      readMbox(chunked(await write([`A: 1\n\n${'x'.repeat(5000)}`, 'A: 2\n']), 100), { maxMessageSize: 1000 }),
    );
    expect(() => large.message).toThrow(LimitError);
    expect(small.message.get('A').value).toBe('2');
  });

  test('a wrong Content-Length is not believed', async () => {
    expect(await texts(`${FROM}\nContent-Length: 12\n\nx\n\n${FROM}\nA: 2\n`, { variant: 'mboxcl2' })).toEqual([
      'Content-Length: 12\n\nx\n',
      'A: 2\n',
    ]);
  });

  test('ITS and TENEX files', async () => {
    const line = ' 5-JAN-76 19:37:03-EST,6;000000000001\r\n';
    expect(await texts(chunked(Buffer.from('A: 1\n\x1f\nA: 2\n\x1f  A: 3\n\x1f\n'), 1), { variant: 'its' })).toEqual([
      'A: 1\n',
      'A: 2\n',
      'A: 3\n',
    ]);
    expect(await texts(chunked(Buffer.from(`${line}A: 1\r\n${line}A: 2\r\n`), 1), { variant: 'tenex' })).toEqual([
      'A: 1\r\n',
      'A: 2\r\n',
    ]);
  });
});

describe('writing', () => {
  const message = 'From: a@x\nDate: 4 Mar 2024 11:00 +0100\n\nFrom a\n>From b';

  test.each([
    ['mboxrd', '\n>From a\n>>From b\n'],
    ['mboxo', '\n>From a\n>From b\n'],
    ['mboxcl', 'Content-Length: 16\n\n>From a\n>From b\n'],
    ['mboxcl2', 'Content-Length: 15\n\nFrom a\n>From b\n'],
  ])('%s', async (variant, rest) => {
    expect(String(await write([message], { variant }))).toBe(
      `${FROM}\nFrom: a@x\nDate: 4 Mar 2024 11:00 +0100\n${rest}\n`,
    );
  });

  test('Content-Length protects a body that holds an mbox', async () => {
    const read = await texts(chunked(await write(MESSAGES, { variant: 'mboxcl2' }), 3), { variant: 'mboxcl2' });
    expect(read.map((text) => text.replace(/Content-Length: \d+\r?\n/, ''))).toEqual(MESSAGES);
  });

  test('an entry keeps its From line, unless that would forge a message', async () => {
    const [entry] = await collect(readMbox(`${FROM}\nA: 1\n\n`));
    expect(String(await write([entry]))).toBe(`${FROM}\nA: 1\n\n`);
    expect(await texts(await write([{ message: entry.message, fromLine: `${FROM}\nB: 2` }]))).toEqual(['A: 1\n']);
  });
});

test('a first separator that was quoted is still a separator', async () => {
  const line = 'From a@x Mon Mar  4 10:00:00 2024';
  const entries = [];
  for await (const { fromLine, bytes } of readMbox(`>${line}\nA: 1\n\n${line}\nA: 2\n\n`)) {
    entries.push([fromLine, new TextDecoder().decode(bytes)]);
  }
  expect(entries).toEqual([
    [line, 'A: 1\n'],
    [line, 'A: 2\n'],
  ]);
});
