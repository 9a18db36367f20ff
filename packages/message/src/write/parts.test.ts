import fc from 'fast-check';
import { expect, test } from 'vitest';
import { composeMessage, createForward, FormatError, parseMessage, readMessage, validateMessage } from '../index.js';

const text = (message) => Buffer.from(message.toBytes()).toString('latin1');
const file = (name) => `Content-Type: a/b; name=${name}\n\n${name}`;
const mixed = (boundary, ...parts) =>
  `Content-Type: multipart/mixed; boundary=${boundary}\n\npre\n${parts.map((part) => `--${boundary}\n${part}\n`).join('')}--${boundary}--\nepi`;
const BODY = '\nBody \xe9';
const read = (source) => parseMessage(Buffer.from(`Subject : x\n${source}`, 'latin1'));

test('withoutPart leaves the bytes of the message that never had those parts', () => {
  const names = ['a', 'b', 'c', 'd'];
  function build(kept) {
    const [a, b, c, d] = names.map((name) => (kept.includes(name) ? [file(name)] : []));
    return read(mixed('o', ...a, BODY, ...(b.length + c.length ? [mixed('i', ...b, ...c)] : []), ...d));
  }
  const property = fc.property(fc.subarray(names), (kept) => {
    const whole = build(names);
    const gone = whole.attachments.filter(({ filename }) => !kept.includes(filename));
    expect(text(whole.withoutPart(gone))).toBe(text(build(kept)));
  });
  fc.assert(property, { seed: 1 });
});

test('a message that loses its only part keeps its header, and a stale part is refused', () => {
  const message = read(mixed('o', file('a')));
  const bare = message.withoutPart(message.root.parts[0]);
  expect(text(bare)).toBe('Subject : x\nMIME-Version: 1.0\n\n');
  expect(() => bare.withoutPart(message.root.parts[0])).toThrow(FormatError);
});

test('withPart changes only that part', () => {
  const message = read(mixed('o', BODY, file('a'), file('b')));
  const edited = message.withPart(message.attachments[0], { content: 'Removed.', contentType: 'text/plain' });
  const [before, after] = text(message).split(file('a'));
  expect([text(edited).startsWith(before), text(edited).endsWith(after)]).toEqual([true, true]);
  expect(edited.text).toBe('Body é\nRemoved.');
});

test.each([
  ['mixed', mixed('o', BODY)],
  ['plain', `Content-Type: text/plain; charset=latin1\n${BODY}`],
  ['not MIME', BODY],
])('withAttachment keeps the body of a message that is %s, even when it attaches itself', (_, source) => {
  const message = read(source);
  for (const filename of ['self.eml', 'self.bin']) {
    const edited = message.withAttachment({ filename, content: message.toBytes() });
    expect([edited.text, edited.attachments.map((one) => one.filename)]).toEqual(['Body é', [filename]]);
    expect(parseMessage(edited.attachments[0].content).text).toBe('Body é');
    expect(text(edited)).toMatch(/^Subject : x\n[^\r]*$/);
  }
});

test('an attachment keeps its parameters when it is attached again', () => {
  const { attachments } = read('Content-Type: text/calendar; charset=latin1; method=REQUEST; name=a.ics\n\n\xe9');
  const [again] = composeMessage({ from: 'a@x', attachments }).attachments;
  expect(Object.fromEntries(again.parameters)).toEqual({ charset: 'latin1', method: 'REQUEST', name: 'a.ics' });
});

test('createForward attaches the original whole', () => {
  const original = composeMessage({ from: 'a@x', subject: 'FW: a/b', text: 'Hi' });
  const forward = createForward(original, { from: 'b@x', to: 'c@x' });
  expect([forward.subject, validateMessage(forward).conformance]).toEqual(['Fwd: a/b', 'strict']);
  expect(text(forward.root.parts[1].message)).toBe(text(original));
});

test('readMessage reads a Blob, and cancels a stream at the limit', async () => {
  expect((await readMessage(new Blob(['Subject: ', 'a']))).subject).toBe('a');
  let isCancelled = false;
  const endless = new ReadableStream({
    pull: (controller) => controller.enqueue(new Uint8Array(100)),
    cancel() {
      isCancelled = true;
    },
  });
  expect(() => parseMessage(endless)).toThrow(/readMessage/);
  await expect(readMessage(endless, { maxMessageSize: 1000 })).rejects.toMatchObject({ limit: 'maxMessageSize' });
  expect(isCancelled).toBe(true);
});

test('a multipart whose boundary was guessed keeps its text when it gets an attachment', () => {
  const message = parseMessage(
    'Content-Type: multipart/mixed; boundary=a\n\n--b\nContent-Type: text/plain\n\nHi\n--a\n',
  );
  const added = message.withAttachment({ filename: 'new.bin', content: 'new' });
  expect([added.text, added.attachments.map(({ filename }) => filename)]).toEqual([message.text, ['new.bin']]);
});
