import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';

/** Whole lines of base64. */
const BLOCK_SIZE = 57 * 1000;
const BLOCK_COUNT = 3680;
const PART = 'Content-Type: multipart/mixed; boundary=b\r\n\r\n--b\r\nContent-Type: application/zip\r\n';
const ENCLOSING = 'Content-Type: message/rfc822\r\nContent-Disposition: inline\r\n\r\n';

const program = (start, consume) => `
import { readFileSync } from 'node:fs';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { MailParser } from '${new URL('../../../dist/mailparser.js', import.meta.url)}';

const lines = Buffer.alloc(${BLOCK_SIZE}, 'imf').toString('base64').replace(/.{76}/g, '$&\\r\\n');
function* message() {
  yield ${JSON.stringify(`${start}Content-Transfer-Encoding: base64\r\n\r\n`)};
  for (let count = 0; count < ${BLOCK_COUNT}; count++) yield Buffer.from(lines);
  yield '--b--';
}
const parser = Readable.from(message(), { objectMode: false }).pipe(new MailParser());
for await (const data of parser) {
  if (data.type !== 'attachment') continue;
  await pipeline(data.content, new Writable({ write: (chunk, encoding, done) => ${consume} }));
  data.release();
}
const [{ size, checksum }] = parser.attachmentList;
const peak = 1024 * /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
console.log(JSON.stringify({ size, checksum, peak }));`;

test.for([
  ['a fast reader', PART, 'done()'],
  ['a slow reader', PART, 'setTimeout(done, 2)'],
  ['an enclosed message around it', ENCLOSING + PART, 'done()'],
])('an attachment of 200 MiB passes in under 150 MB, with %s', ([, start, consume], { skip }) => {
  if (!existsSync('/proc/self/status')) skip('The peak of memory is read from /proc');
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', program(start, consume)]);
  const { peak, ...measures } = JSON.parse(printed);
  const [hash, block] = [createHash('md5'), Buffer.alloc(BLOCK_SIZE, 'imf')];
  for (let count = 0; count < BLOCK_COUNT; count++) hash.update(block);
  expect(measures).toEqual({ size: BLOCK_SIZE * BLOCK_COUNT, checksum: hash.digest('hex') });
  expect(peak).toBeLessThan(150e6);
});
