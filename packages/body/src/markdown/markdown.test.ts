import { parseMessage } from '@imf/message';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { markdownOf, textOf } from '../index.js';

const html = (source) => parseMessage(`Content-Type: text/html\n\n${source}`);
const markdownIt = new MarkdownIt({ html: true });

test.each([
  ['<h2><b>Title</b></h2><p>a <b>b </b><i>c</i> <s>d</s> <code>e`</code>', '## Title\n\na **b** *c* ~~d~~ `` e` ``'],
  ['<ul><li>a<ol><li>b<li>c</ol><li>d</ul>e', '- a\n  1. b\n  2. c\n- d\n\ne'],
  ['<blockquote>a<br>b<blockquote>c</blockquote></blockquote>', '> a  \n> b\n>\n> > c'],
  ['<a href="https://x.example/a (b)">Go</a>', '[Go](https://x.example/a%20%28b%29)'],
  ['<a href="https://x.example/a_b">https://x.example/a_b</a>', '<https://x.example/a_b>'],
  ['<a href="javascript:x()">a</a> <img src="https://x.example/a" alt=b>', 'a [b]'],
  ['<code><a href="https://x.example/">]:', '[\\]:](https://x.example/)'],
  ['<pre>a\n\n  ```</pre><hr>', '````\na\n\n  ```\n````\n\n___'],
  ['<table><tr><th>Item<th>Price<tr><td>a|b<td>2</table>', '| Item | Price |\n| --- | --- |\n| a\\|b | 2 |'],
  [
    '<table><tr><td rowspan=2>a<td>&nbsp;<td>b<td>c<tr><td><td colspan=1>d<td>e</table>',
    '|  |  |  |\n| --- | --- | --- |\n| a | b | c |\n|  | d | e |',
  ],
  ['<table role=presentation><tr><td><h1>a</h1><td>b<tr><td>c<td>d</table>', '# a\n\nb  \nc · d'],
  ['<p>2 * 3 &lt;b&gt; snake_case _a_<br>1. a<br># b', '2 * 3 \\<b> snake_case \\_a\\_  \n1\\. a  \n\\# b'],
])('%s', (source, markdown) => expect(markdownOf(html(source))).toBe(markdown));

test('plain text keeps its lines, indents, quotes and links', () => {
  const message = parseMessage('\n*Hi*\n    https://x.example/a_b_\n\n> a\n>> b\nc');
  expect(markdownOf(message)).toBe('\\*Hi\\*  \n\xa0\xa0\xa0\xa0<https://x.example/a_b_>\n\n> a\n>\n> > b\n\nc');
});

test('markdown-it shows exactly the characters of the message, and makes no markup of them', () => {
  const texts = [
    ...'a1 *_`~[]()!#-+=|\\.:"é',
    '&lt;',
    '&gt;',
    '&amp;',
    'amp;',
    '1.',
    '```',
    '---',
    ' ',
    ' ',
    ' * ',
    '](',
    ' ~',
    '- ',
    '|-|',
    'b@c.d',
    '&lt;b&gt;',
  ];
  const names = 'b i s code p br h2 ul ol li blockquote pre table tr td th div'.split(' ');
  const tags = [...names.flatMap((name) => [`<${name}>`, `</${name}>`]), '<a href="https://x.example/">', '</a>'];
  const piece = fc.oneof(fc.constantFrom(...texts), fc.constantFrom(...tags));
  const characters = (source) =>
    [...markdownIt.utils.unescapeAll(source.replace(/<[^>]*>/g, '').replaceAll('\\', '/')).replace(/[\s·;]/g, '')]
      .sort()
      .join('');
  const property = fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
    const source = pieces.join('');
    const rendered = markdownIt.render(markdownOf(html(source)));
    const expected = pieces.map((text) => (text === '&amp;' ? '&' : characters(text))).join('');
    expect(characters(rendered), rendered).toBe([...expected].sort().join(''));
  });
  fc.assert(property, { seed: 1, numRuns: runs({ quick: 2000, full: 30_000 }) });
});

test.each(['s', 'del', 'strike', 'span style="text-decoration:line-through"'])(
  '<%s> is marked as struck out',
  (tag) => {
    const message = html(`Now<${tag}>$20</${tag.split(' ')[0]}>$15`);
    expect(markdownIt.render(markdownOf(message))).toContain('<s>$20</s>');
    expect(textOf(message)).toContain('~~$20~~');
  },
);

test('code that is indented with no-break spaces keeps its indent', () => {
  expect(markdownOf(html('if ready:<br>&nbsp;&nbsp;run()'))).toBe('if ready:  \n\xa0\xa0run()');
});

test('what cannot be markup is not escaped', () => {
  const text = '#1234 [paid] -$5 | a < b, about ~3 in C:\\Users';
  expect(markdownOf(html(text.replace('<', '&lt;')))).toBe(text);
  expect(markdownIt.renderInline(text)).toBe(text.replace('<', '&lt;'));
});

test('a link around several blocks is given once', () => {
  const message = html('<a href="https://x.example/"><h2>Tea</h2><p>Green</p><p>$4</p></a>');
  expect(markdownOf(message)).toBe('## [Tea](https://x.example/)\n\nGreen\n\n$4');
});

test('a lettered list keeps its letters', () => {
  const source = '<ol type=a><li>Pay<li><p>Sign<ol type=I><li>Here</ol></ol>';
  const markdown = markdownOf(parseMessage(`Content-Type: text/html\n\n${source}`));
  expect(markdown.split(/\n+/)).toEqual(['- a. Pay', '- b. Sign', '  - I. Here']);
});
