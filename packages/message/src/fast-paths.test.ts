// The fast paths for bodies and List-* fields, against input that is the same but for what makes it take the general one.
import { decodeCharset } from '@imf/lexer/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseMessage } from './index.js';

test('a body is decoded as the general decoder does it', () => {
  const bytes = fc.array(fc.constantFrom(0x61, 0x20, 0xe9, 0xc3, 0xa9, 0x92, 0xe2, 0x80, 0xf5, 0x1b), { minLength: 1 });
  const label = fc.constantFrom('', 'utf-8', 'latin1', 'koi8-r', 'sjis', 'iso-2022-jp', 'utf-16le');
  const property = fc.property(bytes, label, (body, charset) => {
    const message = parseMessage(
      Buffer.concat([Buffer.from(`Content-Type: text/plain; charset="${charset}"\n\n`), Buffer.from(body)]),
    );
    expect(message.text).toBe(decodeCharset(Uint8Array.from(body), charset).text);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('a list of URLs is the same with a comment after it', () => {
  const urls = fc.array(fc.constantFrom('<a:b>', '<URL:c:d>', '<e:f,g>', '<h: i>', '<(j)>', ',', ', ', '<>'), {
    minLength: 1,
  });
  const read = (text) => parseMessage(`List-Help: ${text}\n\n`).list.help;
  const property = fc.property(
    urls,
    (pieces) => void expect(read(pieces.join(''))).toEqual(read(`${pieces.join('')} (c)`)),
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
