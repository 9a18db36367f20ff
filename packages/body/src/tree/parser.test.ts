import { parseMessage } from '@imf/message';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { describeReference, reference, referenceFiles } from '../../../../test/support/reference.js';
import { runs } from '../../../../test/support/runs.js';
import { Budget } from '../limits.js';
import { textOf } from '../text/text-of.js';
import { Text } from './nodes.js';
import { parseHtml } from './parser.js';

/** Comments are not kept, so the texts on both sides of one are joined. */
function joinTexts(children) {
  const joined = [];
  for (const child of children) {
    if (typeof child === 'string' && typeof joined.at(-1) === 'string') joined.push(joined.pop() + child);
    else joined.push(child);
  }
  return joined;
}

const pairs = (attributes) => attributes.map(({ name, value }) => [name, value]);

const ours = (node) =>
  node instanceof Text ? node.value : [node.name, pairs(node.attributes), joinTexts(node.children().map(ours))];

function theirs(node) {
  if (node.nodeName === '#text') return node.value;
  const children = node.childNodes.filter(({ nodeName }) => nodeName !== '#comment');
  return [node.tagName, pairs(node.attrs), joinTexts(children.map(theirs))];
}

function expectPlainTree(html, label = JSON.stringify(html)) {
  const root = parse(html, { scriptingEnabled: false }).childNodes.find(({ tagName }) => tagName);
  expect(JSON.stringify(ours(parseHtml(html, new Budget()).root)), label).toBe(JSON.stringify(theirs(root)));
}

const MARKS = [...'<>/="\'&;#- \t\n\r\f', '\r\n', 'é', '😀', 'İ', '\ud83d', '\xa0'];
const REFERENCES = [
  '&amp;',
  '&amp',
  '&amp;lt;',
  '&lt;',
  '&copy=',
  '&copy',
  '&x=',
  '&notit=',
  '&#65;',
  '&#x1F600;',
  '&nbsp;',
];
const NAMES = ['p', 'A', 'b', 'td', 'table', 'br', 'o:p', 'svg', 'pre', 'select', 'xmp'];
const WHOLE = [
  '<!--',
  '-->',
  '<!-- a < b - c -->',
  '<style> a<b {} </style>',
  '<textarea>\n&lt; </textarea>',
  '<![CDATA[',
  ']]>',
  'some text',
];

function generate(random) {
  const several = (most, make) => Array.from({ length: random.below(most) }, make).join('');
  const noise = () => (random() < 0.07 ? random.pick(MARKS) : '');
  const value = () => several(4, () => random.pick(['a', 'B c', random.pick(REFERENCES), random.pick(MARKS)]));
  const quoted = (quote) => `=${noise()}${quote}${value()}${quote}`;
  const attribute = () =>
    ` ${noise()}${random.pick(['id', 'HREF', 'data-a', 'viewbox'])}${noise()}${random.pick(['', quoted(''), quoted('"'), quoted("'")])}`;
  const tag = () =>
    `<${random.pick(['', '', '/'])}${random.pick(NAMES)}${noise()}${several(4, attribute)}${random.pick(['>', '>', '/>', ' />', ' >'])}`;
  return several(14, () => random.pick([tag, tag, value, () => random.pick(WHOLE)])());
}

test('the fast paths build the tree of plain parse5', () => {
  const random = seeded(1);
  for (let run = 0; run < runs({ quick: 3000, full: 60_000 }); run++) expectPlainTree(generate(random));
});

test('the tree is the same wherever a long document is cut into chunks', () => {
  const random = seeded(2);
  for (let run = 0; run < runs({ quick: 20, full: 600 }); run++) {
    const html = generate(random);
    const size = random.pick([2 ** 16, 2 ** 18]) - random.below(html.length + 1);
    expectPlainTree(`<!--${'x'.repeat(size - '<!---->'.length)}-->${html}`, `${size} ${JSON.stringify(html)}`);
  }
});

describeReference('real templates', () => {
  test('have the tree of plain parse5', () => {
    for (const path of referenceFiles('corpus/html-templates', /\.html$/))
      expectPlainTree(String(reference(path)), path);
  });
});

test.each(['<title/>', '<TITLE />', '<title>', '<script src="a"/>', '<style/>', '<textarea/>'])(
  '%s with no end tag does not swallow the message',
  (tag) =>
    expect(textOf(parseMessage(`Content-Type: text/html\n\n<head>${tag}</head><body><p>Hello</p>`))).toBe('Hello'),
);

test('a self-closed style that has an end tag still holds a style sheet', () => {
  expect(textOf(parseMessage('Content-Type: text/html\n\n<style/>b{color:red}</style>Hello'))).toBe('Hello');
});
