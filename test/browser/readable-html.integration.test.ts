// What `htmlOf` gives can be read in Chromium: its text has contrast, and lies in a box that fits the page.
import { parseMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { htmlOf } from '../../packages/body/src/index.js';
import { useChromium } from './pages.js';

const newPage = useChromium();

/** Runs in the browser, on the element whose title is `text`. */
function measure() {
  const text = document.querySelector('[title=text]');
  const luminanceOf = (colour: string) => {
    const channels = colour.match(/[\d.]+/g).map((channel) => Number(channel) / 255);
    const [red, green, blue] = channels.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  };
  let ground = text;
  while (getComputedStyle(ground).backgroundColor === 'rgba(0, 0, 0, 0)') ground = ground.parentElement;
  const [ink, paper] = [getComputedStyle(text).color, getComputedStyle(ground).backgroundColor].map(luminanceOf);
  const box = document.querySelector('main > div').getBoundingClientRect();
  const { top, bottom, height } = text.getBoundingClientRect();
  return {
    contrast: (Math.max(ink, paper) + 0.05) / (Math.min(ink, paper) + 0.05),
    isInBox: height > 0 && top >= box.top && bottom <= box.bottom,
    boxWidth: box.width,
    pageWidth: document.documentElement.scrollWidth,
  };
}

async function show(html: string, layout = '') {
  const page = await newPage({ colorScheme: 'dark' });
  await page.route('**', (route) => route.abort());
  const fragment = htmlOf(parseMessage(`Content-Type: text/html\n\n<!doctype html>${html}`));
  await page.setContent(
    `<!doctype html><body style="margin:0;background:#fff;${layout}"><nav>Inbox</nav><main>${fragment}`,
  );
  return page.evaluate(measure);
}

const TEXT = '<p title=text>Your order has left.</p>';
const PICTURE = 'https://pictures.example/a.jpg';

test.each([
  `<style>@media (prefers-color-scheme:dark){p{color:#eee}}</style>${TEXT}`,
  `<style media="not all and (prefers-color-scheme:light)">p{color:#eee}</style>${TEXT}`,
  `<style>:root{color-scheme:light dark}p{color:light-dark(#111,#eee)}</style>${TEXT}`,
  `<div style="background:url(${PICTURE});color:#fff">${TEXT}</div>`,
  `<div style="background:#eee url(${PICTURE})"><h1>Hello</h1><div style="color:rgb(255,255,255)">${TEXT}</div></div>`,
  `<div style="background:url(${PICTURE})"><h1 style="color:#fff">Hello</h1>${TEXT}</div>`,
  `<style>.a{background-image:url("${PICTURE}")}.a p{color:white}</style><div class=a>${TEXT}</div>`,
  `<table><td background="${PICTURE}"><font color=#fafafa>${TEXT}</font></table>`,
  `<body background="${PICTURE}" text=white>${TEXT}`,
  `<body style="position:absolute">${TEXT}`,
  `<style>html,body{position:absolute;inset:0;height:100%}</style><div style="height:900px"></div>${TEXT}`,
  `<style>p{display:block}@layer a{p{display:none}}</style>${TEXT}`,
  `<head><title/></head><body>${TEXT}`,
])('%s can be read', async (html) => {
  const { contrast, isInBox } = await show(html);
  expect(contrast).toBeGreaterThanOrEqual(4.5);
  expect(isInBox).toBe(true);
});

test.each(['display:flex', 'display:grid;grid-template-columns:200px 1fr', 'display:grid'])(
  'a table of 3,000 px does not widen a page with %s',
  async (layout) => {
    const { pageWidth, boxWidth } = await show(`<table width=3000><td>${TEXT}</table>`, layout);
    expect(pageWidth).toBe(1280);
    expect(boxWidth).toBeGreaterThan(1000);
  },
);
