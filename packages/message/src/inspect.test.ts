import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { composeMessage, parseMessage } from './index.js';

const SIZE = 1_000_000;
const message = composeMessage({
  from: 'Ann <ann@example.org>',
  to: 'bob@example.net',
  text: 'Grüße\n',
  attachments: [{ filename: 'large.bin', content: new Uint8Array(SIZE) }],
})
  .prependField('Received', 'from a.example by b.example; Mon, 4 Mar 2024 10:00:00 +0000')
  .prependField('Resent-Date', 'Mon, 4 Mar 2024 10:00:00 +0000');

/** Compares each value that is shown with the one that is read, and returns their paths. */
function walk(shown, real, path) {
  const view = shown?.[inspect.custom]?.() ?? shown;
  if (typeof view !== 'object' || view === null || ArrayBuffer.isView(view) || view instanceof Map) {
    expect(Object.is(view, real), path).toBe(true);
    return [path];
  }
  return Object.entries(view).flatMap(([key, value]) => {
    expect(key in real, `${path}.${key}`).toBe(true);
    return walk(value, real[key], `${path}.${key}`);
  });
}

test.each([
  ['message', message, ['message.date.epochMs', 'message.attachments.0.content', 'message.fields.0.value']],
  ['part', message.root, ['part.parts.1.filename']],
  ['field', message.fields[0], ['field.value']],
])('everything that console.log shows of a %s can be read', (name, value, paths) => {
  expect(walk(value, value, name)).toEqual(expect.arrayContaining(paths));
});

test('console.log shows the text and names an attachment, without all its bytes', () => {
  for (const shown of [inspect(message), inspect(message, { depth: null })]) {
    expect(shown).toContain("text: 'Grüße\\n'");
    expect(shown).toContain("filename: 'large.bin'");
    expect(shown.length).toBeLessThan(6000);
  }
});

test('JSON still has the ISO date and the size', () => {
  expect(parseMessage('Date: 4 Mar 2024 10:00 +0100\r\n').toJSON().date.iso).toBe('2024-03-04T10:00:00+01:00');
  expect(message.toJSON().attachments[0].size).toBe(SIZE);
});
