import { textOf } from '@imf/body';
import { parseMessage } from '@imf/message';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { htmlFilterFor } from './html-filter.js';
import { havingWords } from './text.js';

const CUTS = [
  ...[
    '',
    '',
    '',
    '<b>',
    '</b>',
    '<!-- x -->',
    '<span hidden>x y</span>',
    '<style>p{}</style>',
    '<wbr>',
    '=\n',
    '&shy;',
    '&#8203;',
  ],
  ...[
    '&zwnj;',
    '\u0301',
    '\u3164',
    '\0',
    '<table>',
    '<table><td>',
    '</td>',
    '<img alt=3D"',
    ' ">',
    '<img alt=3D',
    ' x>',
  ],
  ...['<a href=3D"https://x.org/', '">x</a>', '<ol start=3D20240><li>', '\n', '<xmp>'],
  ...['<svg><text>', '<svg><text><![CDATA[', '<![CDATA[', ']]>', '<math><mi>', '</svg>', '\u200e', '\ufe0f'],
  ...['<img alt=3D“', '<img alt=3Da\u00a0', '<a href=3D"https://x.org/”', '&#10;', '<sup>', '<q>'],
];

const OTHER_SPELLINGS = {
  e: ['é', '&eacute;', 'ｅ'],
  o: ['ø', '&Oslash;'],
  l: ['Ł'],
  i: ['ı', 'İ'],
  ß: ['ss', '&szlig;', 'ẞ', 's<b>s'],
  æ: ['ae', '&AElig;'],
  ﬁ: ['fi'],
  "'": ['’', '&rsquo;', 'ʼ', '´'],
  '-': ['–', '&mdash;', '--'],
};

const spellings = (char) => [
  char,
  char,
  char,
  char.toUpperCase(),
  `&#${char.codePointAt(0)};`,
  ...(OTHER_SPELLINGS[char] ?? []),
];

test.each(['invoice', 'café', 'οδός', '请求书', '20240', 'big deal', 'große', 'ﬁlæ', "o'neil", 'co-op'])(
  'the filter never rules out HTML that shows %s',
  (word) => {
    const [mayShow, hasWord] = [htmlFilterFor(word), havingWords(word)];
    const cut = fc.oneof({ arbitrary: fc.constant(''), weight: 2 }, fc.constantFrom(...CUTS));
    const pieces = [...word].flatMap((char) => [cut, fc.constantFrom(...spellings(char))]);
    let shown = 0;
    const property = fc.property(fc.tuple(cut, ...pieces, cut), (parts) => {
      const message = parseMessage(
        `Content-Type: text/html; charset=utf-8\nContent-Transfer-Encoding: quoted-printable\n\n${parts.join('')}`,
      );
      const isShown = hasWord(textOf(message));
      shown += Number(isShown);
      return !isShown || mayShow(message.html);
    });
    fc.assert(property, { seed: 1, numRuns: 4000 });
    expect(shown).toBeGreaterThan(500);
  },
);

test.each([
  ['invoice', '<table><td>voice</td>in'],
  ['invoice', '<table><tr><th>a<th>b<tr><td>c<td>in<img alt=" voice">'],
  ['invoice', '<svg><text>in<![CDATA[voi]]>ce</text></svg>'],
  ['invoice', '<a href="https://x.org/”in\nvoice">x</a>'],
  ['bcher', '<base href="https://x.org/"><a href="//bücher.example/">x</a>'],
  ['invoice', '<a href="https://x.org/in\nvoice">x</a>'],
])('nor %s in %s', (word, html) => expect(htmlFilterFor(word)(html)).toBe(true));

test('it rules out other HTML', () => {
  expect(htmlFilterFor('invoice')('<p class="e">In a <i>low</i> voice &amp; <a href="https://x.org/">here</a>')).toBe(
    false,
  );
});

test('a Greek word may be written as Latin letters in the font Symbol', () => {
  const mayShow = htmlFilterFor('μg');
  expect([mayShow('5 <font face=Symbol>m</font>g'), mayShow('5 <font face=Arial>m</font>g')]).toEqual([true, false]);
});
