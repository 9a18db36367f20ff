// On seeded style sheets, each word that Chromium shows is in the text and the Markdown.
import { parseMessage } from '@imf/message';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markdownOf, textOf } from '../../packages/body/src/index.js';
import { useChromium } from './pages.js';

const oneOf = (list: string) => fc.constantFrom(...list.split(/\s*\|\s*/));

const selector =
  oneOf(`.a | .b | .c | .a | .b | .c | p | #d | .a .c | .a>.b | .a/**/.c | .a /**/.c | .c,.1x | .b,#1 | .b,
  | .c,p:unknown | .c:lang(en) | .b,[width=600] | p:not(.b) | :is(.c,:unknown) | p:nth-child(1 of .c) | .c,p::before b
  | .b,::-webkit-any-thing | i:empty+p | .b,..c | .c:not(:hover) | div/**/p`);
const declaration =
  oneOf(`display:none | display:none | display:none!important | display:block | display:block!important
  | display:var(--a,block) | display:none 0 | display:revert | display:-webkit-box | display:inline flow-root | all:unset
  | visibility:hidden | visibility:visible | visibility:initial | visibility:var(--a,visible) | opacity:0 | opacity:0px
  | opacity:1 | font-size:0 | font-size:1 | font-size:-1px | font-size:14px | font:0/0 | color:#fff | color:#fff 0
  | color:var(--a,red) | background:#000 | height:0;overflow:hidden | height:auto | overflow:initial | display:inline
  | position:absolute;left:-9999px | left:0 | inset:0 | position:unset | transform:scale(0) | transform:none`);
const wrapper = oneOf(`% | % | % | % | % | % | @supports (bogus:1){%} | @supports (display:grid){%} | @layer x{%}
  | @supports not (bogus:1){%} | @layer y{%} | @container (width>1px){%} | @scope (.a){%} | .a{%} | body{color:#000;%}
  | @media (hover:hover){%} | @media not (hover:hover){%} | @media (orientation:landscape){%} | @media print{%}
  | @media not all and (orientation:landscape){%} | @media screen and{%} | @media (min-width:480){%}
  | @media (min-width:480px){%} | @media (max-width:480px){%} | @media not (bogus){%} | @media (min-height:1px){%}`);
const block = oneOf('% | % | % | % | &{%} | @media screen{%}');
const rule = fc
  .tuple(wrapper, selector, block, declaration)
  .map(([around, selects, inside, sets]) => around.replace('%', () => `${selects}{${inside.replace('%', sets)}}`));

const BODY = `<body style="container-type:inline-size"><div class=a>alpha <p class=b>bravo</p><i> </i>
  <p class=c id=d>charlie <span class=b>delta</span></p></div><p class=c>echo</p>`;

/** Runs in the browser. A word is shown if the pointer can hit it and it differs from its ground. */
function shownWords(html: string): string[] {
  document.documentElement.innerHTML = html;
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const words = [];
  while (walker.nextNode()) {
    const parent = walker.currentNode.parentElement;
    const range = document.createRange();
    range.selectNode(walker.currentNode);
    const { x, y, width, height } = range.getBoundingClientRect();
    if (height < 4 || document.elementFromPoint(x + width / 2, y + height / 2) !== parent) continue;
    let ground = parent;
    while (ground && getComputedStyle(ground).backgroundColor === 'rgba(0, 0, 0, 0)') ground = ground.parentElement;
    const behind = ground ? getComputedStyle(ground).backgroundColor : 'rgb(255, 255, 255)';
    const isSeen = parent.checkVisibility({ opacityProperty: true }) && getComputedStyle(parent).color !== behind;
    if (isSeen) words.push(walker.currentNode.textContent.trim());
  }
  return words.filter(Boolean);
}

const newPage = useChromium();

test('no style sheet hides a word that Chromium shows', async () => {
  const page = await newPage({ viewport: { width: 800, height: 600 } });
  await page.route('**', (route) => route.abort());
  await page.setContent('<!doctype html>');
  const sheets = fc.sample(fc.array(rule, { minLength: 2, maxLength: 8 }), { seed: 1, numRuns: 3000 });
  const designs = sheets.map((rules) => `<style>${rules.join('')}</style>${BODY}`);
  const shown = await page.evaluate<string[][]>(`${JSON.stringify(designs)}.map(${shownWords})`);
  const lost = designs.flatMap((design, index) => {
    const message = parseMessage(`Content-Type: text/html\n\n<!doctype html>${design}`);
    const texts = [textOf(message), markdownOf(message)];
    const words = shown[index].filter((word) => texts.some((text) => !text.includes(word)));
    return words.length ? `${words}: ${sheets[index].join('')}` : [];
  });
  expect(lost).toEqual([]);
  // The sheets must both show and hide, or the check says nothing.
  expect(new Set(shown.map((words) => words.length))).toEqual(new Set([0, 1, 2, 3, 4, 5]));
});
