// The tables of differences in docs/dialects.md, which are written from the grammars, are the cases.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { validateField, validateMessage } from '../index.js';

const VERDICTS = { strict: 'strict', warn: 'strict', obs: 'obsolete', no: 'invalid' };
const doc = readFileSync(new URL('../../../../docs/dialects.md', import.meta.url), 'utf8');

function judge(example, dialect, isMessage) {
  const date = dialect === 'rfc724' ? '1 Jan 1977 0000-GMT' : `1 Jan ${dialect === 'rfc822' ? 82 : 1982} 00:00 +0000`;
  const text = example
    .replaceAll('DATE', date)
    .replaceAll('⏎', '\r\n')
    .replace(/␀|␁/g, (char) => String.fromCharCode(char.charCodeAt(0) - 0x2400))
    .replaceAll('␊', '\n')
    .replace(/x×(\d+)/, (_, count) => 'x'.repeat(count));
  const colon = text.indexOf(':');
  if (!isMessage) return validateField(text.slice(0, colon), text.slice(colon + 1), { dialect });
  return validateMessage(text.replace('…', `Date: ${date}\r\nFrom: a@x\r\nBcc:\r\n`), {
    dialect,
    ignore: ['missing-message-id', 'resent-without-message-id'],
  });
}

const cases = [...doc.matchAll(/^\| (difference|in a message) \| example \|.*\n\|.*\n(?:\|.*\n)+/gm)].flatMap(
  ([table, kind]) => {
    const [[, , ...dialects], , ...rows] = table
      .trim()
      .split('\n')
      .map((line) => line.slice(2, -2).split(' | '));
    return rows.flatMap(([title, example, ...verdicts]) =>
      dialects.map((dialect, index) => [title, dialect, verdicts[index], example.slice(1, -1), kind !== 'difference']),
    );
  },
);

test('the tables are found', () => expect(cases.length).toBeGreaterThan(250));

test.each(cases)('%s in %s is %s', (_, dialect, verdict, example, isMessage) => {
  const { conformance, diagnostics } = judge(example, dialect, isMessage);
  expect(conformance).toBe(VERDICTS[verdict]);
  if (verdict === 'warn') expect(diagnostics).not.toEqual([]);
});
