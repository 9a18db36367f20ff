// Compares how each text of a design looks through `htmlOf` and `quoteMessage` with how Chromium shows the design itself.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import type { Library } from '../compatibility/builds.js';
import { mjmlSamples } from './mjml.js';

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

function designs(): [name: string, html: string][] {
  const reference = process.env.IMF_REFERENCE_DIR;
  const folder = join(reference ?? '', 'corpus/html-templates');
  const names = reference ? readdirSync(folder).filter((name) => name.endsWith('.html')) : [];
  return [...names.map((name): [string, string] => [name, readFileSync(join(folder, name), 'utf8')]), ...mjmlSamples()];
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

export async function checkFaithfulHtml(browser: Browser, library: Library, screenshots?: string): Promise<void> {
  const { composeMessage, htmlOf, quoteMessage } = library;
  const page = await browser.newPage();
  await page.route('**', (route) => route.abort());
  // Blocked or not, no picture can be had here. Allowing them leaves the same holes as the raw design has.
  const options = { remoteImages: true };
  const trials = [
    { title: 'htmlOf', width: 720, write: htmlOf },
    { title: 'htmlOf', width: 375, write: htmlOf },
    {
      title: 'quoteMessage',
      width: 720,
      write: (message) => quoteMessage(message, { ...options, as: 'forward' }).html,
    },
  ] satisfies { title: string; width: number; write: typeof htmlOf }[];
  for (const { title, width, write } of trials) {
    await page.setViewportSize({ width, height: 800 });
    let count = 0;
    let wrong = 0;
    for (const [name, html] of designs()) {
      const path = (kind: string): string | undefined =>
        screenshots && join(screenshots, `${name}-${width}-${kind}.png`);
      const fragment = write(composeMessage({ from: 'a@example.org', html }), options);
      const raw = await see(page, html, path('raw'));
      const different = differing(
        raw,
        await see(page, `<!doctype html><body style="margin:0">${fragment}`, path(title)),
      );
      if (different.length)
        console.log(`  ${name}: ${different.length} of ${raw.length} differ, such as`, different[0]);
      count += raw.length;
      wrong += different.length;
    }
    console.log(`${title} at ${width} px: ${count - wrong} of ${count} texts look as they do raw.`);
    assert(1 - wrong / count >= MIN_SHARE);
  }
}
