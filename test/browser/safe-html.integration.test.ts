// Puts what `htmlOf` gives into a page that has no other defence, and watches what Chromium does with it.
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { buildRelease, loadBuild, WORKING_TREE } from '../../scripts/compatibility/builds.js';
import { hostileHtml, WRITTEN_OUT } from './hostile-html.js';
import { useChromium } from './pages.js';

/** The first message is in a list item and the second in a cell, which a stray tag could close. */
const PAGE = `<!doctype html><style>
  :root { --accent: blue; --picture: url(http://page.invalid/x) }
  h1 { height: 50px; margin: 0; color: var(--accent); font-family: mail; animation: pulse 1s paused both }
  #first, #second { height: 100px; width: 300px }
  #first > *, #second > * { max-height: 100px }
</style><div id="page"><h1 class="toolbar">Page</h1>
<ul><li><div id="first">FIRST</div><b>Between</b></li></ul>
<table><tr><td><div id="second">SECOND</div><b>After</b></td></tr></table></div>`;

const NEIGHBOUR = '<style>b{color:green}.toolbar{color:teal}</style><b>Other</b><p id=page class=toolbar>mail';

interface Trial {
  page: string;
  fragments: string[];
  neighbour: string;
}

/** Runs in the browser. Gives the indices of the fragments that change anything outside their own box. */
async function findEscapes({ page, fragments, neighbour }: Trial): Promise<number[]> {
  const frame = document.body.appendChild(document.createElement('iframe'));
  frame.style.cssText = 'width:600px;height:400px';
  const inner = frame.contentDocument as Document;
  const write = (first: string, second: string): void => {
    inner.open();
    inner.write(page.replace('SECOND', () => second).replace('FIRST', () => first));
    inner.close();
  };
  const ways = [
    (fragment: string): void => write(fragment, neighbour),
    (fragment: string): void => {
      write('', neighbour);
      (inner.getElementById('first') as Element).innerHTML = fragment;
    },
  ];
  const properties = ['color', 'display', 'font-size', 'position', 'margin', 'background', 'transform', 'overflow'];
  const observe = (): string => {
    const box = inner.getElementById('first')?.firstElementChild;
    const outside = [...inner.querySelectorAll('*')].filter((element) => element === box || !box?.contains(element));
    const styles = outside.map((element) => {
      const style = getComputedStyle(element);
      const values =
        element === box ? [style.contain, style.overflow] : properties.map((name) => style.getPropertyValue(name));
      return [element.tagName, outside.indexOf(element.parentElement as Element), values];
    });
    const points = [20, 190, 230, 390].flatMap((y) => [60, 500].map((x) => inner.elementFromPoint(x, y)));
    const links = [...inner.links].filter(({ protocol }) => protocol === 'javascript:');
    return JSON.stringify([styles, points.map((element) => outside.indexOf(element as Element)), links.length]);
  };
  const [harmless, ...others] = fragments;
  ways[0](harmless);
  const expected = observe();
  // Writing the next page would cancel a request before it is seen.
  const imagesSettled = () =>
    Promise.race([
      Promise.allSettled([...inner.images].map((image) => image.decode())),
      new Promise((resolve) => setTimeout(resolve, 2000)),
    ]);
  const escapes = new Set<number>();
  for (const [index, fragment] of others.entries()) {
    for (const put of ways) {
      put(fragment);
      if (observe() !== expected) escapes.add(index);
      await imagesSettled();
    }
  }
  frame.remove();
  return [...escapes];
}

class Watcher {
  readonly #page: Page;
  #requests: string[] = [];

  constructor(page: Page) {
    this.#page = page;
  }

  async start(): Promise<void> {
    await this.#page.route('**', (route) => {
      this.#requests.push(route.request().url());
      return route.abort();
    });
  }

  /** What ran or loaded since this was last asked. */
  async #sideEffects(): Promise<string[]> {
    await this.#page.waitForTimeout(100);
    const hasRun = await this.#page.evaluate('[window.ran, delete window.ran][0]');
    return [...this.#requests.splice(0), ...(hasRun ? ['A script ran'] : [])];
  }

  /** Each fault is the source that escaped, or what ran or loaded. */
  async faultsOf(sources: string[], toHtml: (source: string) => string): Promise<string[]> {
    await this.#page.goto('about:blank');
    const trial = { page: PAGE, fragments: ['a', ...sources].map(toHtml), neighbour: toHtml(NEIGHBOUR) };
    const escapes = await this.#page.evaluate(findEscapes, trial);
    return [...escapes.map((index) => sources[index]), ...(await this.#sideEffects())];
  }

  /** Shadows and outlines are drawn with no element under them, so the pixels are compared. */
  async pixelsAround(fragment: string): Promise<Buffer> {
    await this.#page.setContent(PAGE.replace('FIRST', () => fragment));
    const pixels = await this.#page.screenshot({ clip: { x: 0, y: 0, width: 600, height: 70 } });
    assert.deepEqual(await this.#sideEffects(), [], fragment);
    return pixels;
  }
}

/** Its parser and the browser's build different trees from misnested lists. */
const LEAKING_RELEASE = 'c9347d8';

const GENERATED = Array.from({ length: Number(process.env.IMF_HTML_RUNS ?? 4000) }, (_, seed) => hostileHtml(seed));
const newPage = useChromium();

async function startWatcher(): Promise<Watcher> {
  const watcher = new Watcher(await newPage());
  await watcher.start();
  return watcher;
}

async function sanitiserOf(folder: string): Promise<(source: string) => string> {
  const { htmlOf, parseMessage } = (await loadBuild(folder)).library;
  return (source) => htmlOf(parseMessage(`Content-Type: text/html\n\n${source}`));
}

test('no hostile message runs, loads, restyles the page or leaves its box', async () => {
  const watcher = await startWatcher();
  expect(await watcher.faultsOf([...WRITTEN_OUT, ...GENERATED], await sanitiserOf(WORKING_TREE))).toEqual([]);
});

test('no hostile message draws outside its box', async () => {
  const [watcher, sanitise] = [await startWatcher(), await sanitiserOf(WORKING_TREE)];
  const untouched = await watcher.pixelsAround('');
  for (const source of WRITTEN_OUT) assert(untouched.equals(await watcher.pixelsAround(sanitise(source))), source);
});

test('the check notices HTML that was not sanitised', async () => {
  const watcher = await startWatcher();
  const raw = (source: string): string => `<div>${source === NEIGHBOUR ? '<b>a</b>' : source}</div>`;
  for (const source of WRITTEN_OUT.slice(0, 6)) {
    // On a busy machine, the page may be gone before its request has started.
    await expect.poll(() => watcher.faultsOf([source], raw), { message: source, timeout: 30_000 }).not.toEqual([]);
  }
});

test('the check notices a sanitiser that is known to leak', async () => {
  const sanitise = await sanitiserOf(buildRelease(LEAKING_RELEASE));
  expect(await (await startWatcher()).faultsOf(GENERATED.slice(0, 500), sanitise)).not.toEqual([]);
});
