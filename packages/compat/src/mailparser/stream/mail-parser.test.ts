import { once } from 'node:events';
import { Readable, Transform } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { MailParser as RealMailParser } from 'mailparser';
import { expect, test } from 'vitest';
import { enclosed, multipart, ODD_SOURCES, SOURCES } from '../../../../../test/support/compat.js';
import { namesOf, recordEvents } from '../../../../../test/support/mail-parser-events.js';
import { MailParser } from '../index.js';

const FILE = 'Content-Type: application/pdf\r\n\r\n%PDF-';
const PICTURE = 'Content-Type: image/png\r\nContent-ID: <a>\r\n\r\nPNG';
const PAGE = multipart('related', 'Content-Type: text/html\r\n\r\n<img src="cid:a"><img src="cid:b">', PICTURE);
const MESSAGES = [
  ...SOURCES,
  ...Object.values(ODD_SOURCES),
  FILE,
  multipart('mixed', '\r\nSee.', enclosed(`Subject: Inner\r\n${multipart('parallel', FILE, '\r\nHi')}`), FILE),
  multipart('report', '\r\nFailed.', 'Content-Type: message/delivery-status\r\n\r\nAction: failed'),
].map((source) => Buffer.from(source));
const PROPERTIES = ['headers', 'headerLines', 'text', 'html', 'textAsHtml', 'subject', 'from', 'to', 'date', 'otp'];

async function settle() {
  for (let turn = 0; turn < 20; turn++) await setImmediate();
}

test.each([
  [{}, 1],
  [{ streamAttachments: true, highWaterMark: 1, checksumAlgo: 'sha256', skipTextLinks: true }, 7],
  [{ checksumAlgo: false, keepDeliveryStatus: true, ignoreEmbedded: true, maxHtmlLengthToParse: 5 }, 1000],
  [{ checksumAlgo: 'none' }, 1000],
])("gives mailparser's events and properties with %j, in chunks of %i", async (options, size) => {
  async function observe(parser, bytes) {
    return [await recordEvents(parser, bytes, size), PROPERTIES.map((name) => parser[name])];
  }
  for (const bytes of MESSAGES) {
    const expected = await observe(new RealMailParser(options), bytes);
    const actual = await observe(new MailParser(options), bytes);
    expect(actual, bytes.toString()).toEqual(expected);
  }
});

test.each([
  ['a header past maxHeadSize', { maxHeadSize: 10 }, FILE],
  ['parts past maxChildNodes', { maxChildNodes: 2 }, multipart('mixed', '\r\na', '\r\nb', '\r\nc')],
  ['enclosed messages past maxChildNodes', { maxChildNodes: 2 }, enclosed('').repeat(4)],
  ['enclosed messages over 100 deep', {}, enclosed('').repeat(102)],
])('%s: the error is EMAXLEN', async (_, options, source) => {
  const events = await recordEvents(new MailParser(options), Buffer.from(source));
  expect(events.at(-1)).toEqual({ name: 'error', value: 'EMAXLEN' });
});

test.each([
  ['', false],
  ['\r\nText', 'Text'],
])('a message with no header has all the events: %j', async (source, text) => {
  const parser = new MailParser();
  const events = await recordEvents(parser, Buffer.from(source));
  expect([namesOf(events), parser.text]).toEqual(['headers,headerLines,text,end', text]);
});

test('the next part waits for release(), and content can be read after it', async () => {
  const parser = new MailParser();
  const given = [];
  parser.on('data', (data) => given.push(data)).end(multipart('mixed', FILE, FILE));
  await settle();
  expect([parser instanceof Transform, given.length]).toEqual([true, 1]);
  given[0].release();
  await settle();
  given[1].release();
  await once(parser, 'end');
  expect(parser.attachmentList).toEqual(given.slice(0, 2));
  expect(`${await given[0].content.toArray()}`).toBe('%PDF-');
});

/** A message with an attachment of 100 chunks, and the number that have been asked for. */
function largeMessage() {
  const [start, end] = multipart('mixed', FILE).split('%PDF-');
  const progress = { chunks: 0 };
  function* chunks() {
    yield start;
    for (; progress.chunks < 100; progress.chunks++) yield `${'x'.repeat(99)}\n`.repeat(1000);
    yield end;
  }
  return { source: Readable.from(chunks(), { objectMode: false }), progress };
}

test.each([
  ['read', ({ content, release }) => content.on('end', release).resume()],
  ['released', ({ release }) => release()],
  ['destroyed', ({ content, release }) => content.destroy().on('close', release)],
])('the source is held back until an attachment is %s', async (_, handle) => {
  const { source, progress } = largeMessage();
  const parser = source.pipe(new MailParser());
  const [attachment] = await once(parser, 'data');
  await settle();
  expect(progress.chunks).toBeLessThan(10);
  handle(attachment);
  await once(parser, 'end');
  expect(attachment.size).toBe(10_000_000);
});

test('when the source fails, so does the content that was cut short', async () => {
  const { source } = largeMessage();
  const parser = new MailParser();
  const piping = pipeline(source, parser);
  const [{ content }] = await once(parser, 'data');
  const failing = once(content, 'error');
  source.destroy(new Error('Connection lost'));
  await expect(piping).rejects.toThrow('Connection lost');
  expect((await failing)[0].message).toBe('Connection lost');
});

test('a parser that is destroyed emits nothing more', async () => {
  const parser = new MailParser();
  parser.write('Subject: a');
  const recording = recordEvents(parser, Buffer.from('b'));
  parser.destroy();
  const events = await recording;
  await settle();
  expect(namesOf(events)).toBe('');
});

test.each([
  [{}, (_, done) => done(false, 'https://example.org/a.png')],
  [{}, (_, done) => done(null, new URL('https://example.org/a.png'))],
  [{}, (_, done) => done(new Error('No room'))],
  [{ maxInlinedImagesSize: 3 }, (_, done) => done(null, 'long.png')],
  [{ skipImageLinks: true }, (_, done) => done(null, 'a.png')],
])("updateImageLinks gives mailparser's result with %j", async (options, replace) => {
  async function update(parser) {
    await recordEvents(parser, Buffer.from(PAGE));
    return new Promise((resolve) => parser.updateImageLinks(replace, (...results) => resolve(results)));
  }
  expect(await update(new MailParser(options))).toEqual(await update(new RealMailParser(options)));
});

test("the small methods give mailparser's results", () => {
  const call = (parser) => [
    ['1 (Highest)', 'Low', 'other'].map((value) => parser.parsePriority(value)),
    ['', 'a@b', '<a@b>'].map((value) => parser.ensureMessageIDFormat(value)),
    parser.getAddressesHTML({ name: 'A <', address: 'a@example.org' }),
    parser.getAddressesText([{ name: 'Team', group: [{ name: '', address: 'a@example.org' }] }]),
    parser.textToHtml('a & b\n\nexample.org'),
  ];
  expect(call(new MailParser())).toEqual(call(new RealMailParser()));
});
