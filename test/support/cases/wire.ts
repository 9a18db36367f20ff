// The rules that a case's `wire` can name, each with its check of the written message.
import { validateMessage } from '@imf/message';
import { expect } from 'vitest';

/** A field as it is written, with its folds. */
const written = (raw, name) => new RegExp(`^${name}:.*(?:\r\n[ \t].*)*`, 'im').exec(raw)?.[0] ?? '';

function decodedWords(field) {
  return Array.from(field.matchAll(/=\?[^?]+\?([BQ])\?([^?]*)\?=/gi), ([, encoding, text]) =>
    encoding.toUpperCase() === 'B'
      ? atob(text)
      : text.replace(/=([\dA-F]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))),
  );
}

const RULES = {
  'No encoded word in To decodes to text containing a comma.'(raw) {
    const words = decodedWords(written(raw, 'To'));
    expect(words).not.toEqual([]);
    expect(words.join('')).not.toContain(',');
  },
  'The id appears unbroken and unencoded in In-Reply-To and References.'(raw, { inReplyTo }) {
    for (const name of ['In-Reply-To', 'References']) expect(written(raw, name)).toContain(inReplyTo);
  },
  'Either composing fails with a clear error, or the break is encoded or replaced; no output line starts with "X-Extra:".':
    (raw) => expect(raw).not.toMatch(/^X-Extra:/im),
};

/** Whatever the rules, the message is strict, and no encoded word hides a separator or an address. */
export function expectWire(raw, rules, draft) {
  expect(validateMessage(raw).conformance).toBe('strict');
  for (const name of ['To', 'In-Reply-To', 'References']) {
    expect(decodedWords(written(raw, name)).join(''), name).not.toMatch(/[,@]/);
  }
  for (const rule of rules) {
    expect(Object.keys(RULES), 'the known rules of wire').toContain(rule);
    RULES[rule](raw, draft);
  }
}
