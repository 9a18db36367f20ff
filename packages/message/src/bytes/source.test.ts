import { getEventListeners, once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer } from 'node:http';
import { PassThrough, Readable, Stream } from 'node:stream';
import { describe, expect, onTestFinished, test } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { runs } from '../../../../test/support/runs.js';
import { parseMessage, readMessage } from '../index.js';
import { readMbox } from '../mbox/index.js';
import { streamMessage } from '../stream/index.js';

const TEXT =
  'Subject: Zoë 😀\r\nContent-Type: multipart/mixed; boundary=b\r\n\r\n--b\r\n\r\none\r\n--b\r\n\r\ntwo\r\n--b--\r\n';
const BYTES = Buffer.from(TEXT);
const WHOLE = ['Zoë 😀', 'one', 'two'];

const never = () => new Promise(() => {});

/** Each reads a message, and gives its subject and texts. */
const READERS = {
  async readMessage(source, options) {
    const { subject, root } = await readMessage(source, options);
    return [subject, ...root.parts.map(({ text }) => text)];
  },
  async streamMessage(source, options) {
    const { header, parts } = await streamMessage(source, options);
    const texts = [header.subject];
    for await (const part of parts) texts.push(await part.text());
    return texts;
  },
};

function webStream(chunks) {
  const pull = async (controller) => {
    const { done, value } = await chunks.next();
    done ? controller.close() : controller.enqueue(value);
  };
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}

/** It has no iterator, and starts only when it is piped. */
function oldStream(chunks) {
  const pipe = (destination) =>
    Readable.from(chunks)
      .on('error', (error) => stream.emit('error', error))
      .pipe(destination);
  const stream = Object.assign(new Stream(), { pipe });
  return stream;
}

/** Each kind of source, made of an async generator of bytes. */
const SOURCES = {
  'an async generator': (chunks) => chunks,
  'a web stream': webStream,
  'a web stream whose cancel never ends': (chunks) => {
    const reader = webStream(chunks).getReader();
    const pull = (controller) =>
      reader.read().then(({ done, value }) => (done ? controller.close() : controller.enqueue(value)));
    return new ReadableStream({ pull, cancel: never }, { highWaterMark: 0 });
  },
  'a branch of a tee': (chunks) => webStream(chunks).tee()[0],
  'a Response': (chunks) => new Response(webStream(chunks)),
  "a Response's clone": (chunks) => new Response(webStream(chunks)).clone(),
  'a Request': (chunks) =>
    new Request('http://mail.invalid/', { method: 'POST', body: webStream(chunks), duplex: 'half' }),
  'a Node stream': (chunks) => Readable.from(chunks, { objectMode: false }),
  'a Node stream of UTF-8 strings': (chunks) => Readable.from(chunks, { objectMode: false, encoding: 'utf8' }),
  'a Node stream of latin1 strings': (chunks) => Readable.from(chunks, { objectMode: false, encoding: 'latin1' }),
  "smtp-server's stream": (chunks) =>
    Object.assign(Readable.from(chunks, { objectMode: false }), { byteLength: 0 }).on('error', () => {}),
  'an old Node stream': oldStream,
};

/** The first `length` bytes in chunks, and then whatever `finish` does. */
async function* chunksUpTo(length, size, finish = () => {}) {
  for (let start = 0; start < length; start += size)
    yield new Uint8Array(BYTES.subarray(start, Math.min(length, start + size)));
  await finish();
}

describe.each(Object.entries(SOURCES))('%s', (_, make) => {
  test.each(Object.keys(READERS))(
    'may end, fail, stall, pass a limit or be aborted at any point, and %s settles',
    async (name) => {
      const read = READERS[name];
      const random = seeded(1);
      // A stream of strings cannot end inside a character.
      const cuts = [...BYTES.keys()].filter((index) => (BYTES[index] & 0xc0) !== 0x80);
      const [failure, reason] = [new Error('The source failed'), new Error('The user gave up')];
      for (let run = 0; run < runs({ quick: 8, full: 150 }); run++) {
        const [at, size] = [run ? cuts[random.below(cuts.length)] : 0, 1 + random.below(40)];
        const controller = new AbortController();
        const { signal } = controller;
        expect(await read(make(chunksUpTo(BYTES.length, size)), { signal })).toEqual(WHOLE);
        const [subject] = await read(make(chunksUpTo(at, size)), { signal });
        expect(subject).toBe(parseMessage(BYTES.subarray(0, at)).subject);
        await expect(read(make(chunksUpTo(at, size, () => Promise.reject(failure))), { signal })).rejects.toBe(failure);
        const limited = read(make(chunksUpTo(BYTES.length, size, never)), { signal, maxMessageSize: at });
        await expect(limited).rejects.toMatchObject({ limit: 'maxMessageSize' });
        expect(getEventListeners(signal, 'abort')).toEqual([]);

        const stall = () => {
          setTimeout(() => controller.abort(reason));
          return never();
        };
        await expect(read(make(chunksUpTo(at, size, stall)), { signal })).rejects.toBe(reason);
        await expect(read(make(chunksUpTo(at, size, never)), { signal })).rejects.toBe(reason);
      }
    },
  );

  test('is let go by cancel() and by leaving the loop, though it has stalled', async () => {
    const stalled = () => make(chunksUpTo(BYTES.indexOf('two'), 9, never));
    const cancelled = await streamMessage(stalled());
    await cancelled.cancel();
    await expect(cancelled.parts[Symbol.asyncIterator]().next()).rejects.toThrow('cancelled');
    const seen = [];
    for await (const part of (await streamMessage(stalled())).parts) {
      seen.push(await part.text());
      break;
    }
    expect(seen).toEqual(['one']);
  });
});

describe.each(Object.entries(READERS))('%s', (_, read) => {
  test('takes strings that are cut inside a character', async () => {
    expect(await read(Readable.from(TEXT.split('')))).toEqual(WHOLE);
  });

  test('takes a Response with no body for an empty message', async () => {
    expect(await read(new Response(null))).toEqual(expect.arrayContaining([undefined]));
  });

  test.each([
    ['a plain object', {}, /takes a Request, a Response, a Blob/],
    ['null', null, /takes a Request/],
    ['a promise', Promise.resolve(), /await the promise/],
    ['a string', TEXT, /use parseMessage/],
    ['bytes', BYTES, /use parseMessage/],
    ['a stream of numbers', [1], /stream of bytes or of strings/],
  ])('refuses %s, and says what it takes', async (_, source, message) => {
    await expect(read(source)).rejects.toThrow(
      expect.objectContaining({ name: 'TypeError', message: expect.stringMatching(message) }),
    );
  });

  test('refuses a body that has been read', async () => {
    const response = new Response(TEXT);
    await response.text();
    await expect(read(response)).rejects.toThrow('clone()');
  });

  test('gives two readers of one Node stream the whole message each, and refuses a third that comes late', async () => {
    const source = Readable.from(chunksUpTo(BYTES.length, 7));
    expect(await Promise.all([read(source), read(source)])).toEqual([WHOLE, WHOLE]);
    await expect(read(source)).rejects.toThrow('read to its end');
  });

  // Vitest fails the run if an error is left unhandled.
  test('leaves no error unhandled when the signal is aborted before a file fails to open', async () => {
    const source = createReadStream('no such file');
    const closed = new Promise((resolve) => source.on('close', resolve));
    await expect(read(source, { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' });
    await closed;
  });

  test('leaves no error unhandled when it shares a signal with the fetch of a cloned response', async () => {
    const server = createServer((_, response) => response.write('Subject: a\r\n')).listen(0, '127.0.0.1');
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, 'listening');
    const controller = new AbortController();
    const { signal } = controller;
    const response = await fetch(`http://127.0.0.1:${server.address().port}/`, { signal });
    setTimeout(() => controller.abort(), 20);
    await expect(read(response.clone(), { signal })).rejects.toMatchObject({ name: 'AbortError' });
  });

  test('destroys a silent Node stream when it is aborted', async () => {
    const source = new PassThrough();
    await expect(read(source, { signal: AbortSignal.timeout(1) })).rejects.toMatchObject({ name: 'TimeoutError' });
    expect(source.destroyed).toBe(true);
  });
});

test('an abort ends the loop even when the whole message has arrived', async () => {
  const controller = new AbortController();
  const { parts } = await streamMessage(new Blob([TEXT]), { signal: controller.signal });
  const loop = async () => {
    for await (const _ of parts) controller.abort();
  };
  await expect(loop()).rejects.toMatchObject({ name: 'AbortError' });
});

test('leaving the loop of readMbox does not wait for the other branch of a tee', async () => {
  async function* endless() {
    for (;;) yield Buffer.from('From a Mon Mar  4 10:00:00 2024\nSubject: a\n\n');
  }
  const subjects = [];
  for await (const { message } of readMbox(webStream(endless()).tee()[0]))
    if (subjects.push(message.subject) > 1) break;
  expect(subjects).toEqual(['a', 'a']);
});
