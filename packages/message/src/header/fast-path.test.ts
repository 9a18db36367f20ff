import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { settingsOf } from '../options.js';
import { findFieldsFast } from './fast-path.js';
import { readAnyHeader, readHeader } from './section.js';

const line = fc.constantFrom(
  ...['To: a@x', 'to:', 'Tx: é', 'X-A:\x1b$B', `X-Long: ${'x'.repeat(300)}`, ' fold', '\t', 'Subject: a\rb'],
  ...['To: a@x', 'Cc: b@x ', '', '', 'To : a', 'stray', '--b:1', 'https://x', ':', `${'n'.repeat(256)}: a`],
);
const lines = fc.array(fc.tuple(line, fc.constantFrom('\n', '\n', '\r\n', '\r\n', '')), { maxLength: 6 });

function describeHeader({ fields, strays, start, end, bodyStart }) {
  const describe = (field) => [field.name, field.value, field.body, field.start, field.end, field.folded];
  const lookedUp = fields.named('TO').map(({ start }) => start);
  return { lookedUp, fields: fields.all.map(describe), strays: strays.map(describe), start, end, bodyStart };
}

test('the fast path finds the fields that the general reader does', () => {
  let taken = 0;
  const property = fc.property(lines, fc.nat(3), fc.constantFrom('message', 'part'), (list, cut, owner) => {
    const bytes = Buffer.from(`ab${list.flat().join('')}\r\n\n`, 'latin1');
    const range = { start: 2, end: bytes.length - cut };
    if (findFieldsFast(bytes, range, 16)?.keys.length) taken++;
    expect(describeHeader(readHeader(bytes, range, owner, settingsOf(undefined)))).toEqual(
      describeHeader(readAnyHeader(bytes, range, owner, settingsOf(undefined))),
    );
  });
  const numRuns = runs({ quick: 1000, full: 10_000 });
  fc.assert(property, { seed: 1, numRuns });
  expect(taken).toBeGreaterThan(numRuns / 10);
});
