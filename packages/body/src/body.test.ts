import { composeMessage, parseMessage } from '@imf/message';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { htmlOf, quoteMessage, splitReply, textOf } from './index.js';

const html = (source) => parseMessage(`Content-Type: text/html\n\n${source}`);

test.each([
  ['<ul><li>a<li>b</ul><ol><li>c</ol>', ' * a\n * b\n\n 1. c'],
  ['<table><tr><th>Item<th>Price<tr><td><p>Tea</p><td>2 &euro;</table>', 'Item | Price\nTea | 2 €'],
  [
    '<a href="https://x.example/a">Go</a> <a href="https://x.example/">x.example</a>',
    'Go <https://x.example/a> x.example',
  ],
  ['<title>t</title><style>p{}</style><div style="display:none">x</div><img src=a alt=Logo>', '[Logo]'],
  [`${'<div>'.repeat(20_000)}deep`, 'deep'],
])('textOf %#', (source, text) => expect(textOf(html(source))).toBe(text));

describe('htmlOf', () => {
  const inner = (...args) => htmlOf(...args).replace(/^<div[^>]*>|<\/div>$/g, '');

  test.each([
    ['<script>x()</script><p onclick="x()" id=a class=b>a</div></div>', '<p>a</p>'],
    ['<a href=" java\tscript:x()">a</a><a href="/logout">b</a>', '<a>a</a><a>b</a>'],
    ['<form action=//x><input name=a><button formaction=//x>b</button></form>', 'b'],
    [
      '<p style="position:fixed;color:rgb(1,2,3);background:url(//x);border:u\\72l(x)">a',
      '<p style="color:rgb(1,2,3)">a</p>',
    ],
    ['<img src=//x/a srcset="//x/b 2x" alt=a><div background=//x/c>', '<img alt="a" /><div></div>'],
  ])('%s', (source, clean) => expect(inner(html(source))).toBe(clean));

  test('plain text stays text', () => {
    expect(inner(parseMessage('\n<b> https://x.example/?a&b.'))).toMatch(
      />&lt;b&gt; <a href="https:\/\/x.example\/\?a&amp;b" /,
    );
  });

  test("pictures become data URLs or the caller's, and remote ones load only on request", () => {
    const attachments = [{ content: 'GIF89a', contentId: 'a@b' }];
    const message = composeMessage({ from: 'a@x', html: '<img src="cid:a%40b"><img src="http://x/t">', attachments });
    const sources = (options) => Array.from(htmlOf(message, options).matchAll(/src="(.*?)"/g), ([, url]) => url);
    expect(sources()).toEqual([`data:image/gif;base64,${btoa('GIF89a')}`]);
    expect(sources({ inlineImage: (part) => `/${part.contentId}`, remoteImages: true })).toEqual([
      '/a@b',
      'http://x/t',
    ]);
  });
});

describe('splitReply', () => {
  test.each([
    'On Mon, 4 Mar 2024 at 10:00, Ann Lee <\nann@example.org> wrote:\n\n> Lunch?',
    'Le 4 mars 2024 à 10:00, Ann a écrit :\n\nLunch?',
    'Ann <ann@example.org> schrieb am Mo., 4. März 2024,\n10:00:\n> Lunch?',
    '2024年3月4日(月) 10:00 Ann <ann@example.org>:\n> Lunch?',
    '________\nVon: Ann\nGesendet: Montag, 4. März 2024 10:00\nAn: Bob\nBetreff: x\n\nLunch?',
    '-----Original Message-----\nLunch?',
  ])('cuts at %j', (quoted) => {
    expect(splitReply(`Yes.\nThanks, Bob\n\nSent from my iPhone\n${quoted}\n`)).toEqual({
      reply: 'Yes.\nThanks, Bob',
      signature: 'Sent from my iPhone',
      quoted,
    });
  });

  test.each([
    '> One?\nYes.\n> Two?\nNo.',
    'My train:\nFrom: Paris\nTo: Lyon\nDate: 4 March 2024',
    'On Monday the customer wrote:\nIt is broken.',
    'It was\nsent from my office to yours by courier, I think, last week.',
    'Steps\n-----\n1. Open https://x.example/',
    'Run this:\n```\n--\n> prompt\n```',
  ])('keeps %j', (reply) => expect(splitReply(reply)).toEqual({ reply, signature: '', quoted: '' }));

  test('loses no line', () => {
    const line = fc.constantFrom(
      'a',
      '',
      '> b',
      '-- ',
      '___',
      'Ann wrote:',
      'On 1/2/24 a@x.org wrote:',
      'Sent from my iPad',
      '```',
    );
    const sorted = (text) => text.match(/\S.*\S|\S/g)?.sort() ?? [];
    const property = fc.property(fc.array(line, { size: 'medium' }), (lines) => {
      expect(sorted(Object.values(splitReply(lines.join('\n'))).join('\n'))).toEqual(sorted(lines.join('\n')));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

test.each(['reply', 'forward'])('the quote for a %s is what splitReply takes off, and has no Bcc', (as) => {
  const original = composeMessage({ from: '"<b>Ann" <a@x.org>', bcc: 'secret@x.org', subject: 's', text: 'Lunch?' });
  const quote = quoteMessage(original, { as });
  expect(splitReply(`Yes.\n\n${quote.text}`)).toMatchObject({ reply: 'Yes.', quoted: quote.text.trimEnd() });
  expect(splitReply(`<p>Yes.</p>${quote.html}`).reply).toBe('Yes.');
  expect(quote.html).not.toMatch(/<b>|secret/);
});
