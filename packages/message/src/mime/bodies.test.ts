import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { openSigned, parseMessage, splitUuencoded } from '../index.js';

const LEAF_HEADERS = [
  '',
  'Content-Type: text/plain\n',
  'Content-Type: text/html\n',
  'Content-Type: text/html; name=a\n',
  'Content-Type: image/png\n',
  'Content-Type: text/plain\nContent-Disposition: attachment\n',
  'Content-Type: text/html\nContent-ID: <a>\n',
  'Content-Type: "text/html"\n',
  'Content-Type: pdf; name=a\n',
  'Content-Type: text/calendar\n',
];

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    fc.record({ header: fc.constantFrom(...LEAF_HEADERS) }),
    fc.record({
      subtype: fc.constantFrom('mixed', 'alternative', 'related', 'signed'),
      disposition: fc.constantFrom('inline', 'inline', 'inline', 'attachment'),
      parts: fc.array(tie('tree'), { minLength: 1, maxLength: 4 }),
    }),
  ),
}));

/** Each leaf holds its own path, and is noted with whether an alternative is around it. */
function write(node, path, leaves, inAlternative = false) {
  if (!node.parts) {
    leaves.push({ content: `[${path}]`, inAlternative });
    return `${node.header}\n[${path}]`;
  }
  const isChoice = inAlternative || (node.subtype !== 'mixed' && node.subtype !== 'signed' && node.parts.length > 1);
  const parts = node.parts.map((part, index) => `--${path}\n${write(part, `${path}.${index}`, leaves, isChoice)}\n`);
  return `Content-Type: multipart/${node.subtype}; boundary=${path}\nContent-Disposition: ${node.disposition}\n\n${parts.join('')}--${path}--`;
}

test('every leaf is in text, html or attachments, or is an alternative that was passed over', () => {
  const property = fc.property(tree, (root) => {
    const leaves = [];
    const { text, html, attachments } = parseMessage(write(root, 'b', leaves));
    const files = attachments.map(({ content }) => Buffer.from(content).toString());
    const bodies = [text, html].filter((body) => body !== undefined);
    for (const { content, inAlternative } of leaves) {
      const isShown = bodies.length > 0 && bodies.every((body) => body.includes(content));
      if (!inAlternative) expect(isShown !== files.includes(content), content).toBe(true);
    }
    // Of any choice, something is taken.
    expect(bodies.length + files.length).toBeGreaterThan(0);
  });
  fc.assert(property, { seed: 1, numRuns: runs({ quick: 200, full: 2000 }) });
});

const multi = (type, ...parts) =>
  `Content-Type: multipart/${type}; boundary=${type[0]}\n\n${parts.map((part) => `--${type[0]}\n${part}\n`).join('')}--${type[0]}--`;
const html = (body) => `Content-Type: text/html\n\n${body}`;

test('a footer is added to both alternatives, each in its own type', () => {
  const message = parseMessage(
    multi('mixed', multi('alternative', '\n', html('<style>p{}</style><p>Caf&eacute;<br>a&lt;b')), '\nx<y'),
  );
  expect(message.text).toBe('Café\na<b\n\nx<y');
  expect(message.html).toMatch(/<p>Caf&eacute;.*\n<pre[^>]*>x&lt;y<\/pre>$/);
});

test('RFC 2183 §2.9: the parts of a multipart that is an attachment are attachments', () => {
  const { text, attachments } = parseMessage(
    multi('mixed', '\nBody', `Content-Disposition: attachment\n${multi('alternative', '\nA', html('B'))}`),
  );
  expect([text, ...attachments.map(({ contentType, inline }) => `${contentType} ${inline}`)]).toEqual([
    'Body',
    'text/plain false',
    'text/html false',
  ]);
});

test('a multipart in quoted-printable is decoded once, and one that only says so is not', () => {
  const read = (part) => parseMessage(`Content-Transfer-Encoding: quoted-printable\n${multi('mixed', part)}`).text;
  expect(read('Content-Type: text/plain; charset=3Dutf-8\n\n=C3=A9')).toBe('é');
  expect(read('Content-Type: text/plain; charset=utf-8\n\na=41')).toBe('a=41');
});

test('a uuencoded file is taken out of text, and prose about one is not', () => {
  expect(splitUuencoded('Hi\nbegin 644 a b.txt\n#0V%T\n`\nend\nBye')).toMatchObject({
    text: 'Hi\nBye',
    attachments: [{ filename: 'a b.txt', contentType: 'text/plain', content: new TextEncoder().encode('Cat') }],
  });
  expect(splitUuencoded('begin 644 is how\nit starts, and it has an\nend').attachments).toEqual([]);
});

test('RFC 5652: signed content in pieces of indefinite length, and a detached signature', () => {
  const signedData = (eContent) => ({
    content: Buffer.from(
      `3080 06092a864886f70d010702 a080 3080 020101 3100 3080 06092a864886f70d010701 ${eContent} 0000 a003 04017a`.replaceAll(
        ' ',
        '',
      ),
      'hex',
    ),
  });
  expect(openSigned(signedData('a080 2480 04020a48 040169 0000 0000'))).toMatchObject({
    message: { text: 'Hi' },
    verified: false,
  });
  expect(openSigned(signedData(''))).toBeUndefined();
  expect(openSigned(signedData('a080 2480 04ff'))).toBeUndefined();
});
