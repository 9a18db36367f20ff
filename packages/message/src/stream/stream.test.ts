import { readFileSync } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { mutate, seeded } from '../../../../test/support/random.js';
import { runs } from '../../../../test/support/runs.js';
import { expectSameLeaves, inChunks, leavesOf } from '../../../../test/support/stream.js';
import { composeMessage, parseMessage } from '../index.js';
import { streamMessage } from './index.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const MIXED = 'Content-Type: multipart/mixed; boundary=b\r\n';
const BASE64 = 'Content-Transfer-Encoding: base64\r\n';
const NESTED = `${MIXED}\r\npre\r\n--b\r\nContent-Type: multipart/alternative; boundary=bb\r\n\r\n--bb\r\n\r\none\r\n--bb \r\nContent-Transfer-Encoding: quoted-printable\r\n\r\na=\r\nb=3D \r\n--bb--\r\n--b\r\n${BASE64}\r\nYWJj\r\nYWJj\r\nYQ==\r\n\r\nthe footer\r\n--b\r\nContent-Type: message/rfc822\r\n\r\nA: b\r\n\r\nc\r\n--b\r\nContent-Transfer-Encoding: x-uuencode\r\n\r\nbegin 644 a\r\n#86)C\r\n#86)C\r\n\`\r\nend\r\n--b--\r\npost`;

test('damaged messages give the leaves of parseMessage, at any chunk size', async () => {
  const pieces = [
    '\r\n',
    '\n',
    '\r',
    '--b',
    '--',
    '=',
    ' ',
    'b',
    MIXED,
    BASE64,
    'Content-Type: html\n',
    'Content-Type: text/plain\n',
    '\0',
  ];
  const sources = [NESTED, `${MIXED}${BASE64}\r\n${btoa('--b\n\none\n--b\n\ntwo\n--b--').replace(/.{8}/g, '$&\n')}`];
  const property = fc.asyncProperty(
    fc.nat(),
    fc.constantFrom(...sources),
    fc.constantFrom(1, 2, 3, 7, 50, 1000),
    (seed, source, size) => {
      const text = mutate(mutate(source, pieces, seeded(seed)), pieces, seeded(seed + 1));
      return expectSameLeaves(latin1(text), size, JSON.stringify(text));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: runs({ quick: 300, full: 3000 }), endOnFailure: true });
});

test.each([
  ['an empty source', latin1('')],
  ['CR line ends', latin1(NESTED.replaceAll('\r\n', '\r'))],
  ['UTF-16', Buffer.from(`\ufeff${NESTED}`, 'utf16le')],
  ['empty lines and a From line', latin1(`\n\nFrom a Mon Mar  4 10:00:00 2024\n${NESTED}`)],
  ['one long line of base64', latin1(`${BASE64}\r\n${btoa('abcde'.repeat(60_000))}`)],
  [
    'one long quoted-printable line',
    latin1(`Content-Transfer-Encoding: quoted-printable\n\n${'=41 b'.repeat(60_000)}`),
  ],
  [
    'an encoded multipart past the look-ahead',
    latin1(`${MIXED}${BASE64}\r\n${btoa(`--b\n\n${'a\n'.repeat(1e6)}--b--`).replace(/.{76}/g, '$&\n')}`),
  ],
])('%s gives the leaves of parseMessage', (name, bytes) => expectSameLeaves(bytes, 4099, name));

test('text() decodes as a Part does', async () => {
  const texts = [];
  for await (const part of (await streamMessage(new Blob([readFileSync('examples/hello.eml')]))).parts)
    texts.push(await part.text());
  expect(texts).toEqual(leavesOf(parseMessage(readFileSync('examples/hello.eml')).root).map(({ text }) => text));
});

/** A header and an attachment that never ends. */
function endless() {
  const state = { sent: 0, isReleased: false };
  async function* chunks() {
    try {
      yield latin1(`Subject: Hi\r\n${MIXED}\r\n`);
      yield latin1('--b\r\n\r\n');
      for (; ; state.sent++) yield latin1('line\r\n');
    } finally {
      state.isReleased = true;
    }
  }
  return { state, source: chunks() };
}

test('the header comes at once, and cancel releases the source', async () => {
  const { state, source } = endless();
  const { header, cancel } = await streamMessage(source);
  await cancel();
  expect([header.subject, state]).toEqual(['Hi', { sent: 0, isReleased: true }]);
});

test('a slow reader holds the source back, and leaving the loop releases it', async () => {
  const { state, source } = endless();
  for await (const { content } of (await streamMessage(source)).parts) {
    await content.getReader().read();
    await new Promise((resolve) => setImmediate(resolve));
    expect(state.sent).toBeLessThan(3);
    break;
  }
  expect(state.isReleased).toBe(true);
});

test('a part that is not read is skipped, and then cannot pass for whole', async () => {
  const parts = [];
  for await (const part of (await streamMessage(inChunks(latin1(NESTED), 5))).parts) {
    if (parts.push(part) === 2) await part.content.getReader().read();
  }
  expect(parts).toHaveLength(5);
  await expect(parts[0].text()).rejects.toThrow(/moved to the next part/);
});

test("a source's error comes from the content and from the loop", async () => {
  async function* failing() {
    yield latin1(`${MIXED}\r\n--b\r\n\r\nhalf\r\n`);
    throw new Error('reset');
  }
  const parts = (await streamMessage(Readable.from(failing()))).parts[Symbol.asyncIterator]();
  await expect((await parts.next()).value.text()).rejects.toThrow('reset');
  await expect(parts.next()).rejects.toThrow('reset');
});

test.each([
  { maxMessageSize: 200 },
  { maxParts: 3 },
  { maxDepth: 1 },
  { maxHeaderSize: 45 },
  { maxTotalHeaderSize: 100 },
])('%j holds', async (options) => {
  const reading = streamMessage(inChunks(latin1(NESTED), 9), options).then(async ({ parts }) => {
    for await (const _ of parts);
  });
  await expect(reading).rejects.toMatchObject({ limit: Object.keys(options)[0] });
});

test('a picture of related HTML is inline', async () => {
  const bytes = composeMessage({
    from: 'a@x',
    html: '<p>',
    attachments: [{ content: 'a', cid: 'a' }, { content: 'b' }],
  }).toBytes();
  const inline = [];
  for await (const part of (await streamMessage(new Blob([bytes]))).parts) inline.push(part.inline);
  expect(inline.slice(1)).toEqual([true, false]);
});

test('cancel ends the wait for a silent source, and releases it', async () => {
  const node = new PassThrough();
  const cancel = vi.fn();
  node.write('A: b\n\nhalf\n');
  const web = new ReadableStream({ start: (controller) => controller.enqueue(latin1('A: b\n\nhalf\n')), cancel });
  for (const source of [node, web]) {
    const message = await streamMessage(source);
    const { value } = await message.parts[Symbol.asyncIterator]().next();
    setImmediate(message.cancel);
    await expect(value.text()).rejects.toThrow('cancelled');
  }
  expect([node.destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
});

test.each([
  [false, NESTED],
  [true, NESTED.slice(0, -20)],
])('lacksCloseDelimiter is %s', async (expected, text) => {
  const message = await streamMessage(new Blob([text]));
  for await (const _ of message.parts);
  expect(message.lacksCloseDelimiter).toBe(expected);
});

test('a first field that is longer than the look-ahead is read, or refused past maxHeaderSize', async () => {
  const text = `${MIXED}\r\n--b\r\nX-A: ${'x'.repeat(2e6)}\r\nContent-Type: a/b; name=a.bin\r\n\r\nhi\r\n--b--\r\n`;
  async function names(options) {
    const found = [];
    for await (const { filename } of (await streamMessage(new Blob([text]), options)).parts) found.push(filename);
    return found;
  }
  expect(await names()).toEqual(['a.bin']);
  await expect(names({ maxHeaderSize: 1e6 })).rejects.toMatchObject({ limit: 'maxHeaderSize' });
});

test.each([7, 1000])('each chunk of a content can be transferred, from a source in chunks of %i', async (size) => {
  const contents = [];
  for await (const part of (await streamMessage(inChunks(latin1(NESTED), size))).parts) {
    let content = '';
    for await (const chunk of part.content) {
      expect(chunk.buffer.byteLength).toBe(chunk.length);
      content += Buffer.from(structuredClone(chunk, { transfer: [chunk.buffer] })).toString();
    }
    contents.push(content);
  }
  expect(contents).toEqual(['one', 'ab=', 'abcabcathe footer', 'A: b\r\n\r\nc', 'abcabc']);
});

const multipart = (type, ...parts) =>
  `Content-Type: multipart/${type}; boundary=${parts.join('').length}\n\n${parts.map((part) => `--${parts.join('').length}\n${part}\n\nx\n`).join('')}--${parts.join('').length}--`;
const [PLAIN, HTML, PDF] = ['text/plain', 'text/html', 'application/pdf'].map((type) => `Content-Type: ${type}`);

test.each([
  ['a PDF with no name', multipart('mixed', PLAIN, PDF), [false, true]],
  ['a message that is only a PDF', `${PDF}\n\nx`, [true]],
  ['text with a name, unless it is first', multipart('mixed', `${PLAIN}; name=a`, `${PLAIN}; name=b`), [false, true]],
  [
    'the resources of HTML',
    multipart('related', PDF, `${HTML}\nContent-ID: <a>`, `${HTML}\nContent-ID: <b>`),
    [true, false, true],
  ],
  [
    'all but the start of a related set',
    multipart('related; start="<b>"', `${HTML}\nContent-ID: <a>`, `${HTML}\nContent-ID: <b>`),
    [true, false],
  ],
  [
    'the text in an attached multipart',
    multipart('mixed', PLAIN, `Content-Disposition: attachment\n${multipart('alternative', PLAIN, HTML)}`),
    [false, true, true],
  ],
])('isAttachment is true of %s', async (_, text, expected) => {
  const found = [];
  for await (const part of (await streamMessage(new Blob([text]))).parts) found.push(part.isAttachment);
  expect(found).toEqual(expected);
  expect(parseMessage(text).attachments).toHaveLength(expected.filter(Boolean).length);
});
