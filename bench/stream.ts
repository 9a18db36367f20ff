// Streams a generated message, each run in a process of its own, and reads its peak memory.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const READERS = {
  imf: `const { streamMessage } = require('${process.cwd()}/packages/message/dist/stream.cjs');
    const { parts } = await streamMessage(source, { maxMessageSize: Infinity });
    for await (const { content } of parts) for await (const piece of content) size += piece.length;`,
  mailparser: `for await (const part of source.pipe(new (require('mailparser').MailParser)({ checksumAlgo: false }))) {
      for await (const piece of part.content ?? []) size += piece.length;
      part.release?.();
    }`,
};

function measure(reader: keyof typeof READERS, path: string): string {
  const program = `(async () => {
    const source = require('node:fs').createReadStream(process.argv[1]);
    let size = 0;
    ${READERS[reader]}
    console.log((performance.now() / 1000).toFixed(1), 's,', Math.round(process.resourceUsage().maxRSS / 1000), 'MB of memory,', size, 'bytes');
  })()`;
  return execFileSync(process.execPath, ['-e', program, path], { encoding: 'utf8' }).trim();
}

const folder = mkdtempSync(join(tmpdir(), 'imf-bench-'));
const path = join(folder, 'large.eml');
const megabyte = randomBytes(57 * 12_821)
  .toString('base64')
  .replace(/.{76}/g, '$&\r\n');
try {
  for (const size of [200, 1000]) {
    writeFileSync(path, 'Content-Type: multipart/mixed; boundary=b\r\n\r\n--b\r\n');
    appendFileSync(path, 'Content-Type: image/png\r\nContent-Transfer-Encoding: base64\r\n\r\n');
    for (let count = 0; count < size; count++) appendFileSync(path, megabyte);
    appendFileSync(path, '--b--\r\n');
    console.log(`${size} MB, imf: ${measure('imf', path)}`);
    if (size === 200) console.log(`${size} MB, mailparser: ${measure('mailparser', path)}`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
