// packed.integration.test.ts has more cases, on archives that another program makes.
import { buffer } from 'node:stream/consumers';
import { crc32, deflateRawSync, gzipSync } from 'node:zlib';
import { pack } from 'tar-stream';
import { expect, test } from 'vitest';
import { folderWith, imf, jsonLines } from '../../../../../test/support/command.js';
import { mail, mbox } from '../../../../../test/support/mailboxes.js';

function tarOf(files) {
  const tar = pack();
  for (const [name, text] of Object.entries(files)) tar.entry({ name }, text);
  tar.finalize();
  return buffer(tar);
}

const uint16 = (...values) => Buffer.from(values.flatMap((value) => [value & 0xff, value >>> 8]));
const uint32 = (...values) => uint16(...values.flatMap((value) => [value & 0xffff, value >>> 16]));

/** APPNOTE.TXT §4.3: each file after its local header, then the central directory and its end. */
function zipOf(files) {
  const [VERSION, NO_FLAGS, DEFLATE, MIDNIGHT, FIRST_DAY_OF_1980] = [20, 0, 8, 0, 0x21];
  let entries = Buffer.alloc(0);
  let directory = Buffer.alloc(0);
  for (const [path, text] of Object.entries(files)) {
    const [name, data] = [Buffer.from(path), deflateRawSync(text)];
    const description = Buffer.concat([
      uint16(VERSION, NO_FLAGS, DEFLATE, MIDNIGHT, FIRST_DAY_OF_1980),
      uint32(crc32(text), data.length, Buffer.byteLength(text)),
      uint16(name.length, 0),
    ]);
    const noCommentOrAttributes = Buffer.alloc(10);
    directory = Buffer.concat([
      directory,
      Buffer.from('PK\x01\x02'),
      uint16(VERSION),
      description,
      noCommentOrAttributes,
      uint32(entries.length),
      name,
    ]);
    entries = Buffer.concat([entries, Buffer.from('PK\x03\x04'), description, name, data]);
  }
  const count = Object.keys(files).length;
  const end = [
    Buffer.from('PK\x05\x06'),
    uint16(0, 0, count, count),
    uint32(directory.length, entries.length),
    uint16(0),
  ];
  return Buffer.concat([entries, directory, ...end]);
}

const PACKERS = { 'a.zip': zipOf, 'a.tar': tarOf, 'a.tgz': async (files) => gzipSync(await tarOf(files)) };

async function parsePacked(name, files, damage = (bytes) => bytes) {
  const cwd = folderWith({ [name]: damage(await PACKERS[name](files)) });
  return imf(['parse', name, '--fields', 'subject,folder,flags'], { cwd });
}

test.each(Object.keys(PACKERS))(
  '%s gives its mail with folders and flags, and no name leads out of it',
  async (name) => {
    const { status, out, err } = await parsePacked(name, {
      'M/.Sent/cur/1700000001.a:2,S': mail('a'),
      'M/tmp/1700000002.b': mail('Arriving'),
      'Takeout/Drive/a.pdf': '%PDF-',
      '../../Größe.mbox': mbox(mail('b')),
    });
    expect([status, err]).toEqual([0, '']);
    expect(jsonLines(out)).toMatchObject([
      { subject: 'a', folder: 'M/Sent', flags: ['seen'] },
      { subject: 'b', folder: 'Größe' },
    ]);
  },
);

test.each([
  ['a.zip', 'damaged or incomplete'],
  ['a.tar', 'cut short'],
])('%s without its end is called %s', async (name, words) => {
  const result = await parsePacked(name, { box: mbox(mail('a')) }, (bytes) => bytes.subarray(0, bytes.length / 2));
  expect(result).toMatchObject({ status: 2, err: expect.stringContaining(words) });
});

test('an archive that unpacks to far more than its size is refused', async () => {
  const result = await parsePacked('a.zip', { 'a.eml': 'a'.repeat(20e6) });
  expect(result).toMatchObject({ status: 2, err: expect.stringContaining('--max-archive-ratio') });
});
