import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../../test/support/runs.js';
import { readAnyClient, readClient } from './client.js';
import { readAnyReceived } from './read.js';
import { readReceivedFast } from './read-fast-path.js';

const oneOf = (...texts) => fc.constantFrom(...texts);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const word = oneOf(
  'a.x',
  'a.x',
  'b',
  'ESMTP',
  '192.0.2.9',
  'by',
  'ID',
  'Microsoft',
  'Microsoft  SMTP Server',
  'microsoft x',
  'Frontend Transport',
  '2001:db8::1',
  '<a@x>',
  '[192.0.2.7]',
  'a..b',
  '"q"',
);
const note = oneOf(
  '',
  '',
  ' (b [192.0.2.1])',
  ' ([192.0.2.1])',
  ' [192.0.2.2]',
  ' (HELO [192.0.2.3])',
  ' (by c; "d)',
  ' (a (b))',
  '(5.0)',
  ' (192.0.2.4)',
  ' (u@b [192.0.2.5])',
  ' (u@helo [192.0.2.5])',
  ' ([192.0.2.6]  helo=c.x)',
  ' (b [192.0.2.1] (may be forged))',
  ' (a (by [192.0.2.8]) ;)',
);
const clause = (keyword) => fc.oneof(fc.constant(''), joined(oneOf(` ${keyword} `, `\t${keyword}  `), word, note));
const date = oneOf('; 4 Mar 2024 10:00 +0100', ' ;\tMon, 4 Mar 2024 10:00 EST (a)', ';4 Mar 2024 10:00 (a;b)', '; x');

test('the fast path gives what the general reader does', () => {
  const start = fc.oneof(
    fc.constant(''),
    oneOf('(from a@x) ', '(a (b)) '),
    joined(fc.constant('from '), word, note, note, fc.constant(' ')),
  );
  const clauses = joined(start, fc.constant('by '), word, note, ...['with', 'id', 'via', 'for'].map(clause));
  const field = joined(
    fc.oneof(
      { weight: 30, arbitrary: clauses },
      note.map((text) => text.trim()),
    ),
    date,
  );
  let taken = 0;
  const property = fc.property(field, (text) => {
    const fast = readReceivedFast(text, 'rfc5322');
    if (fast) expect(JSON.stringify(fast)).toBe(JSON.stringify(readAnyReceived(text, 'rfc5322')));
    if (fast) taken++;
  });
  const numRuns = runs({ quick: 8000, full: 40_000 });
  fc.assert(property, { seed: 1, numRuns });
  expect(taken).toBeGreaterThan(numRuns / 200);
});

test('so does that of the client', () => {
  fc.assert(
    fc.property(joined(word, note), (text) => void expect(readClient(text)).toEqual(readAnyClient(text))),
    { seed: 1, numRuns: 1000 },
  );
});
