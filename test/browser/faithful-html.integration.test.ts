// Compares how each text of a design looks through `htmlOf` and `quoteMessage` with how Chromium shows the design itself.
import { basename, join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { loadBuild, WORKING_TREE } from '../../scripts/compatibility/builds.js';
import { screenshotFolder } from '../support/chromium.js';
import { describeReference, reference, referenceFiles } from '../support/reference.js';
import { mjmlSamples } from './mjml.js';
import { useChromium } from './pages.js';

interface Seen {
  text: string;
  /** Colour, ground, size and weight, or `hidden`. */
  look: string;
  left: number;
}

const MAX_SHIFT = 24;
const MIN_SHARE = 0.95;

/** Runs in the browser. */
function seeTexts(): Seen[] {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const seen: Seen[] = [];
  while (walker.nextNode()) {
    const parent = walker.currentNode.parentElement as Element;
    const text = (walker.currentNode.textContent ?? '').replace(/\s+/g, ' ').trim();
    if (!/[\p{L}\d]/u.test(text) || parent.closest('style,script,title')) continue;
    const range = document.createRange();
    range.selectNode(walker.currentNode);
    const [box] = range.getClientRects();
    let ground = '';
    let isVisible = box?.width > 0 && parent.checkVisibility({ opacityProperty: true, visibilityProperty: true });
    for (let outer: Element | null = parent; outer; outer = outer.parentElement) {
      const { backgroundColor, overflow } = getComputedStyle(outer);
      if (backgroundColor !== 'rgba(0, 0, 0, 0)') ground ||= backgroundColor;
      if (overflow === 'hidden' && outer.getBoundingClientRect().height <= 1) isVisible = false;
    }
    const { color, fontSize, fontWeight } = getComputedStyle(parent);
    const look = [color, ground || 'rgb(255, 255, 255)', fontSize, fontWeight].join(' ');
    seen.push(isVisible ? { text, look, left: box.left } : { text, look: 'hidden', left: 0 });
  }
  return seen;
}

async function see(page: Page, html: string, screenshot: string | undefined): Promise<Seen[]> {
  await page.setContent(html);
  if (screenshot) await page.screenshot({ path: screenshot, fullPage: true });
  return page.evaluate(seeTexts);
}

/** The texts that do not look as they should. */
function differing(raw: Seen[], ours: Seen[]): Seen[] {
  return raw.filter((expected) => {
    const index = ours.findIndex(({ text }) => text === expected.text);
    const [found] = index < 0 ? [{ look: 'hidden', left: 0 }] : ours.splice(index, 1);
    return found.look !== expected.look || Math.abs(found.left - expected.left) > MAX_SHIFT;
  });
}

const { composeMessage, htmlOf, quoteMessage } = (await loadBuild(WORKING_TREE)).library;
const newPage = useChromium();

// Blocked or not, no image can be had here. Allowing them leaves the same holes as the raw design has.
const OPTIONS = { remoteImages: true };
const WRITERS = {
  htmlOf: (message) => htmlOf(message, OPTIONS),
  quoteMessage: (message) => quoteMessage(message, { ...OPTIONS, as: 'forward' }).html,
};

function testDesigns(designs: [name: string, html: string][]): void {
  test.each([
    ['htmlOf', 720],
    ['htmlOf', 375],
    ['quoteMessage', 720],
  ])('look through %s at %i px as they do raw', async (writer, width) => {
    const page = await newPage({ viewport: { width, height: 800 } });
    await page.route('**', (route) => route.abort());
    let count = 0;
    const wrong = [];
    for (const [name, html] of designs) {
      const path = (kind: string) => screenshotFolder && join(screenshotFolder, `${name}-${width}-${kind}.png`);
      const fragment = WRITERS[writer](composeMessage({ from: 'a@example.org', html }));
      const raw = await see(page, html, path('raw'));
      const ours = await see(page, `<!doctype html><body style="margin:0">${fragment}`, path(writer));
      count += raw.length;
      wrong.push(...differing(raw, ours).map(({ text }) => `${name}: ${text}`));
    }
    console.log(`${count - wrong.length} of ${count} texts look as they do raw.`);
    expect(1 - wrong.length / count, wrong.join('\n')).toBeGreaterThanOrEqual(MIN_SHARE);
  });
}

describeReference("public templates and MJML's newsletters", () => {
  const paths = referenceFiles('corpus/html-templates', /\.html$/);
  testDesigns([...paths.map((path) => [basename(path), String(reference(path))]), ...mjmlSamples()]);
});
