import { composeMessage, parseMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { markdownOf, splitReply, textOf } from '../index.js';

const html = (source) => parseMessage(`Content-Type: text/html; charset=utf-8\n\n${source}`);
const both = (source, options) => [textOf(html(source), options), markdownOf(html(source), options)];

const BUTTON = '<a href="https://x.example/pay"><img src="b.png"></a>';

test('links: false leaves the words of a link, in a reply too', () => {
  const source = `<p>See <a href="https://x.example/?t=1">the bill</a>.${BUTTON}</p>`;
  expect(both(source, { links: false })).toEqual(['See the bill.', 'See the bill.']);
  for (const format of ['text', 'markdown'])
    for (const input of [source, html(source)])
      expect(splitReply(input, { format, links: false }).reply).toBe('See the bill.');
});

test('a linked image with no description is its address, unless the link has words or the image is a pixel', () => {
  expect(both(`Pay:${BUTTON}`)).toEqual(['Pay: https://x.example/pay', 'Pay: <https://x.example/pay>']);
  expect(textOf(html(BUTTON.replace('</a>', 'Pay</a>')))).toBe('Pay <https://x.example/pay>');
  expect(textOf(html(`Hi${BUTTON.replace('src', 'width=1 height=1 src')}`))).toBe('Hi');
});

test('HTML that is only linked images still gives way to the plain text', () => {
  const message = composeMessage({ from: 'a@x', text: 'Your bill is due on Monday.', html: BUTTON });
  expect([textOf(message, { prefer: 'html' }).trim(), markdownOf(message)]).toEqual(
    Array(2).fill('Your bill is due on Monday.'),
  );
});

test.each([
  ['<input value="Ann"><input type=hidden value=a><input type=password value=b>', 'Ann'],
  ['<input type=checkbox checked>Tea <input type=checkbox>Milk', '☑ Tea ☐ Milk'],
  ['<select><option>S<optgroup><option selected>M</select>', 'M'],
  ['<textarea>Flat 2\n14 High St</textarea>', 'Flat 2\n14 High St'],
  ['<input value=12><input value=34>', '12; 34'],
  ['a<input value=b style="display:none">', 'a'],
])('the form %s shows %j', (source, text) => expect(textOf(html(source))).toBe(text));

const item = (level, marker, text) =>
  `<p style="mso-list:l0 level${level} lfo1"><![if !supportLists]><span><span style="mso-list:Ignore">${marker}<span>&nbsp; </span></span></span><![endif]>${text}</p>`;

test("Word's paragraphs are a list, with its nesting and its own numbers", () => {
  const source = item(1, '3.', 'Fruit') + item(2, 'o', 'Apple') + item(3, 'a)', 'Red') + item(1, '4.', 'Veg');
  expect(markdownOf(html(`${source}<p>End`)).replaceAll('\xa0', ' ')).toBe(
    '3. Fruit\n   - Apple\n     - a) Red\n4. Veg\n\nEnd',
  );
});

test('in a layout table with no marked header, a value keeps its column', () => {
  const rows = ['Date,Debit,Credit', '1 May,,50', ',,70'].map(
    (row) => `<tr><td>${row.replaceAll(',', '<td width=9><td>')}`,
  );
  expect(both(`<table role=presentation>${rows.join('')}</table>`)).toEqual([
    'Date | Debit | Credit\n1 May | | 50\n| | 70',
    'Date · Debit · Credit  \n1 May · · 50  \n· · 70',
  ]);
});

test('numbers in boxes side by side stay apart, but the digits of a code stay together', () => {
  const boxes = (...texts) =>
    textOf(html(`<div style="display:flex">${texts.map((text) => `<span>${text}</span>`).join('')}</div>`));
  expect([boxes('Unit 7', '300'), boxes(4, 0, 2)]).toEqual(['Unit 7; 300', '4 0 2']);
});

test("the marks of Word's checklist stay, since they say what is done", () => {
  expect(textOf(html(item(1, '☐', 'Pack') + item(1, '☑', 'Book')))).toMatch(/☐ +Pack\n.*☑ +Book/);
});

test.each([
  ['a rule that may apply', '<style>@supports(display:grid){b{text-decoration:line-through}}</style><b>20</b> 15'],
  ['an s that undoes its line', '<s>20</s> <s style="text-decoration:none">15</s>'],
  ['a code block', '<s><pre>20</pre></s> 15'],
])('with %s, only the old price is struck out', (_, source) => {
  for (const text of both(source)) expect(text).toMatch(/^~~\W*20\W*~~\s+15$/);
});

test('a cell with rowspan=0 reaches the last row', () => {
  expect(textOf(html('<table><tr><th rowspan=0>Q<th>a<th>b<tr><td>1<td>2</table>'))).toBe('Q | a | b\n| 1 | 2');
});

test.each([
  ['<ol style="list-style-type:lower-alpha"><li>x<li style="list-style:upper-roman">y</ol>', ['a. x', 'II. y']],
  ['<style>ol{list-style:decimal}</style><ol type=a><li>x</ol>', ['1. x']],
  ['<ol style="list-style:lower-alpha"><li>x<ol><li>y</ol></ol>', ['a. x', '1. y']],
  ['<ol style="list-style:none"><li>(a) x</ol>', ['* (a) x']],
])('CSS decides the labels of %s', (source, lines) => {
  const text = textOf(parseMessage(`Content-Type: text/html\n\n${source}`));
  expect(text.trim().split(/\n */)).toEqual(lines);
});

test.each([
  ['a table in a white font, with no doctype', '<div style="color:white"><table><tr><td>Code 1234</table></div>'],
  ['a rule after a byte order mark', '<style>\ufeff.a{display:none}</style><p class=a>Code 1234'],
])('%s hides nothing', (_, source) => {
  expect(textOf(parseMessage(`Content-Type: text/html; charset=utf-8\n\n${source}`))).toBe('Code 1234');
});

test('a sheet that a thread repeats is applied once, at its last place', () => {
  const [hide, show] = ['none', 'block'].map((display) => `<style>.a{display:${display}}</style>`);
  const source = `${`${show}<p class=a>x</p>`.repeat(2000)}${hide}${show}`;
  expect(textOf(parseMessage(`Content-Type: text/html\n\n${source}`)).match(/x/g)).toHaveLength(2000);
});

test('a struck-out link whose words are its address stays struck out', () => {
  expect(markdownOf(html('<s><a href="mailto:ann@x.example">ann@x.example</a></s>'))).toBe(
    '[~~ann@x.example~~](mailto:ann@x.example)',
  );
});

test('Markdown keeps the indent of code that CSS lays out, with no-break spaces', () => {
  const source = '<div style="white-space:pre"><div>if x:</div><div>  y()</div><div>\tz()</div></div>';
  expect(markdownOf(html(source))).toBe('if x:  \n\xa0\xa0y()  \n\xa0\xa0\xa0\xa0z()');
});

test("Word's dash is a bullet, and no minus sign", () => {
  const item = '<p style="mso-list:l0 level1 lfo1"><span style="mso-list:Ignore">-&nbsp; </span>20 boxes';
  expect(both(item)).toEqual([' * 20 boxes', '- 20 boxes']);
});
