// Makes a .zip, .tar or .tgz of files, with no outside program.
import { buffer } from 'node:stream/consumers';
import { crc32, deflateRawSync, gzipSync } from 'node:zlib';
import { pack } from 'tar-stream';

/** A link is given as tar-stream's `{ type, linkname }`. */
export function tarOf(files) {
  const tar = pack();
  for (const [name, content] of Object.entries(files)) {
    if (content.linkname) tar.entry({ name, ...content });
    else tar.entry({ name }, content);
  }
  tar.finalize();
  return buffer(tar);
}

const uint16 = (...values) => Buffer.from(values.flatMap((value) => [value & 0xff, value >>> 8]));
const uint32 = (...values) => uint16(...values.flatMap((value) => [value & 0xffff, value >>> 16]));

/** APPNOTE.TXT §4.3: each file after its local header, then the central directory and its end. */
export function zipOf(files) {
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

export const PACKERS = { 'a.zip': zipOf, 'a.tar': tarOf, 'a.tgz': async (files) => gzipSync(await tarOf(files)) };
