import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseMessage } from '../index.js';
import { decodeBase64 } from './base64.js';
import { readParameterizedFast } from './parameters/fast-path.js';
import { readAnyParameterized } from './parameters/read.js';
import { decodeQuotedPrintable } from './quoted-printable.js';

const part = (type, body, more = '') => `Content-Type: ${type}\n${more}\n${body}`;
const multi = (subtype, ...parts) =>
  part(
    `multipart/${subtype}; boundary=${subtype}`,
    `${parts.map((text) => `--${subtype}\n${text}\n`).join('')}--${subtype}--\n`,
  );
const encoded = (encoding, body) => part('text/plain', body, `Content-Transfer-Encoding: ${encoding}\n`);

describe.each(['\n', '\r\n'])('with %j', (lineEnd) => {
  const read = (text) => parseMessage(Buffer.from(text.replaceAll('\n', lineEnd), 'latin1'));

  test('RFC 8621 §4.1.4: bodies and attachments', () => {
    const image = part('image/png', 'x', 'Content-ID: <i>\n');
    const message = read(
      multi(
        'mixed',
        multi('alternative', '\nA', multi('related', part('text/html', 'B'), image)),
        '\nC',
        part('text/plain; name=n', 'D'),
      ),
    );
    expect([message.text, message.html.replace(/<[^>]*>/g, '')]).toEqual(['A\nC', 'B\nC']);
    expect(message.attachments).toEqual([
      { contentType: 'image/png', parameters: new Map(), contentId: 'i', inline: true, content: Uint8Array.of(120) },
      {
        contentType: 'text/plain',
        parameters: new Map([['name', 'n']]),
        filename: 'n',
        inline: false,
        content: Uint8Array.of(68),
      },
    ]);
  });

  test('RFC 2046 §5.1.5: a digest holds messages', () => {
    const { root, text } = read(multi('digest', '\nSubject: S\n\nInner'));
    expect([root.parts[0].contentType, root.parts[0].message.subject, root.parts[0].message.text, text]).toEqual([
      'message/rfc822',
      'S',
      'Inner',
      undefined,
    ]);
  });

  test('RFC 2046 §5.1.1: preamble, padding and epilogue', () => {
    const { root, text } = read(part('multipart/mixed; boundary=b', 'pre\n--b \t\n\nx --b\n--bb\n--b--\npost'));
    expect([root.preamble, text, root.epilogue]).toEqual(['pre', 'x --b\n--bb', 'post']);
  });

  test.each([
    ['quoted-printable', encoded('Quoted-Printable', 'a=3d=\nb= \nc \n=zz=C3=A9='), 'a=bc\n=zzé'],
    ['base64 with a footer', encoded('base64', 'YQo=\n\n-- \nThe list'), 'a\n-- \nThe list'],
    ['plain text labelled base64', encoded('base64', 'It is not encoded.'), 'It is not encoded.'],
    ['uuencode', encoded('x-uuencode', 'begin 644 a\n#0V%T\n`\nend\n'), 'Cat'],
    [
      'RFC 3676',
      part('text/plain; format=flowed', 'a \nb\n> c \n> d \n>> e\n From \n-- \nf'),
      'a b\n> c d \n>> e\nFrom \n-- \nf',
    ],
    ['RFC 3676 DelSp', part('text/plain; format=Flowed; DelSp=yes', 'a \nb'), 'ab'],
    ['8-bit under us-ascii', part('text/plain; charset=us-ascii', '\x80'), '€'],
    ['code page 850', part('text/plain; charset=IBM850', '\x81\x9b'), 'üø'],
    ['undeclared UTF-7', '\n+AOk-', '+AOk-'],
    ['no boundary', part('multipart/mixed', 'Text'), 'Text'],
    ['a wrong boundary', part('multipart/mixed; boundary=a', `--b\n${part('text/plain', 'Text')}\n--b--`), 'Text'],
    ['no close delimiter', part('multipart/mixed; boundary=b', '--b\n\nText'), 'Text'],
    ['no first delimiter', part('multipart/mixed; boundary=b', `${part('text/plain', 'A')}\n--b\n\nB\n--b--`), 'A\nB'],
    ['a part with no header', multi('mixed', 'Hello\nNote: this'), 'Hello\nNote: this'],
  ])('%s', (_, text, expected) => expect(read(text).text).toBe(expected));

  test.each([
    ['filename*1*=%E9; filename*0*=latin1\'fr\'caf; filename*2="%41"; filename=old', 'café%41'],
    ['filename="=?utf-8?Q?=C3=A9?=.txt" (c)', 'é.txt'],
    ['filename=my file (1).pdf; size=1', 'my file (1).pdf'],
    ['__proto__=x; FILENAME = "a\\";b"', 'a";b'],
  ])('RFC 2183, RFC 2231: %s', (parameters, filename) => {
    expect(read(`Content-Disposition: attachment; ${parameters}\n\n`).attachments[0].filename).toBe(filename);
  });
});

describe('shortcuts', () => {
  const sample = (units, maxLength) =>
    fc.sample(fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' }), { seed: 1, numRuns: 5000 });
  const allocate = (size) => new Uint8Array(size);

  test('native base64 equals the portable one', () => {
    for (const text of sample(
      [...Array(9).fill('QUJDREVG\r\n'), ...'A=-_ \n\xe9\0', '\r\n', 'QUJDRE==\r\n', 'QUJ DREV\r\n', 'QUJDREVGA\n'],
      8,
    )) {
      const bytes = Buffer.from(text, 'latin1');
      expect(decodeBase64(bytes, allocate), JSON.stringify(text)).toEqual(
        decodeBase64(new Uint8Array(bytes), allocate),
      );
    }
  });

  test('quoted-printable equals the rules of RFC 2045 §6.7', () => {
    for (const text of sample([...'=<> \t\r\nA4\x0e\xe9', 'text', '\r\n'], 30)) {
      const expected = text.replace(/=[ \t\r]*(\n|$)|[ \t]+(?=\r?\n|$)|=([\dA-F]{2})/gi, (_, __, hex) =>
        hex ? String.fromCharCode(Number.parseInt(hex, 16)) : '',
      );
      expect(
        Buffer.from(decodeQuotedPrintable(Buffer.from(text, 'latin1'), allocate(text.length))).toString('latin1'),
        JSON.stringify(text),
      ).toBe(expected);
    }
  });

  test('common parameters equal the general reader', () => {
    const taken = sample(['; a=b', ';A="c; (d)"', '; e=""', '; f="=?utf-8?Q?a?="', ...' ;="*x'], 3)
      .map((text) => `Text/X${text}`)
      .filter(readParameterizedFast);
    expect(taken.length).toBeGreaterThan(1000);
    for (const text of taken) expect(readParameterizedFast(text)).toEqual(readAnyParameterized(text));
  });
});
