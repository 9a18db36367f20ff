// Each word that Chromium shows is in the text and the Markdown, and numbers that it shows apart are not joined.
import { parseMessage } from '@imf/message';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { markdownOf, textOf } from '../../packages/body/src/index.js';
import { seeded } from '../support/random.js';
import { describeReference, reference, referenceFiles } from '../support/reference.js';
import { useChromium } from './pages.js';

/** Runs in the browser. Gives the words that can be seen, each with its cell and the line that it is on. */
function seeWords() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const cells = [...document.querySelectorAll('td,th')];
  const words = [];
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const parent = node.parentElement;
    let isSeen = parent.checkVisibility({ opacityProperty: true, visibilityProperty: true });
    for (let outer = parent; outer; outer = outer.parentElement) {
      if (getComputedStyle(outer).overflow === 'hidden' && outer.getBoundingClientRect().height <= 1) isSeen = false;
    }
    const range = document.createRange();
    range.selectNode(node);
    const { height, top } = range.getBoundingClientRect();
    if (!isSeen || height < 4) continue;
    const place = `${cells.indexOf(parent.closest('td,th'))} ${Math.round(top)}`;
    words.push(...(node.textContent.match(/[\p{L}\d]+/gu) ?? []).map((word) => ({ word, place })));
  }
  return words;
}

const markdownIt = new MarkdownIt();
const newPage = useChromium();

/** The Markdown's marks of emphasis and links do not keep two numbers apart, so they are taken out. */
function textsOf(html, links) {
  const message = parseMessage(`Content-Type: text/html; charset=utf-8\n\n${html}`);
  const rendered = markdownIt.render(markdownOf(message, { links }));
  return [textOf(message, { links }), rendered.replace(/<\/?(a|em|strong|s|code)\b[^>]*>/g, '')];
}

function problemsOf(html, words) {
  return [...textsOf(html, true), ...textsOf(html, false)].flatMap((text) => {
    const lost = words.filter(({ word }) => !text.includes(word)).map(({ word }) => `lost ${word}`);
    const joined = words.slice(1).flatMap(({ word, place }, index) => {
      const before = words[index];
      const areNumbersApart = /^\d+$/.test(before.word + word) && before.place !== place;
      return areNumbersApart && new RegExp(`\\b${before.word}[ \xa0]*${word}\\b`).test(text)
        ? `joined ${before.word} ${word}`
        : [];
    });
    return [...lost, ...joined];
  });
}

async function expectMeaningKept(designs) {
  const page = await newPage({ viewport: { width: 800, height: 600 } });
  await page.route('**', (route) => route.abort());
  await page.setContent('<!doctype html>');
  let count = 0;
  const problems = [];
  for (const [name, html] of designs) {
    await page.evaluate((source) => (document.documentElement.innerHTML = source), html);
    const words = await page.evaluate(seeWords);
    count += words.length;
    problems.push(...new Set(problemsOf(html, words).map((problem) => `${problem} in ${name}`)));
  }
  expect(problems.slice(0, 5)).toEqual([]);
  expect(count).toBeGreaterThan(1000);
}

function generateTable(random, next = { number: 1000 }, depth = 0) {
  const number = () => next.number++;
  const several = (least, most, make) => Array.from({ length: least + random.below(most - least + 1) }, make).join('');
  const contents = [
    () => '',
    () => '&nbsp;',
    number,
    number,
    () => `<b>${number()}</b>`,
    () => `${number()}<br>${number()}`,
    () => `<div>${number()}</div><p>${number()}</p>`,
    () => `<ul><li>${number()}<li>${number()}</ul>`,
    () => `<h3>${number()}<br>${number()}</h3>`,
    () => `<a href="https://x.example/">${number()}<br>${number()}<div>${number()}</div></a>`,
    () => `${'long words '.repeat(25)}end`,
    () => (depth < 2 ? generateTable(random, next, depth + 1) : ''),
  ];
  const attributes = [
    '',
    '',
    '',
    ' colspan=2',
    ' rowspan=2',
    ' style="display:block"',
    ' style="display:inline-block"',
  ];
  const row = (tag) =>
    `<tr>${several(1, 4, () => `<${tag}${random.pick(attributes)}>${random.pick(contents)()}</${tag}>`)}</tr>`;
  return `<table${random.pick(['', ' role=presentation'])}>${row(random.pick(['th', 'td']))}${several(0, 3, () => row('td'))}</table>`;
}

test('seeded tables keep their words, and their numbers apart', () => {
  const tables = Array.from({ length: 500 }, (_, seed) => generateTable(seeded(seed)));
  return expectMeaningKept(tables.map((html) => [html, html]));
});

describeReference('public templates', () => {
  const paths = referenceFiles('corpus/html-templates', /\.html$/);
  test('keep their words, and their numbers apart', () =>
    expectMeaningKept(paths.map((path) => [path, String(reference(path))])));
});
