// Builds the site, follows its links, and opens it in Chromium.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { buildSite, OUTPUT, serveSite } from '../../site/build.js';
import { PAGES } from '../../site/contents.js';
import { launchChromium, photograph, watchForProblems } from '../support/chromium.js';

let browser = null;
let site = null;

beforeAll(async () => {
  await buildSite();
  [browser, site] = await Promise.all([launchChromium(), serveSite()]);
});
afterAll(() => Promise.all([browser?.close(), site?.stop()]));

const builtPages = () => readdirSync(OUTPUT, { recursive: true }).filter((name) => name.endsWith('.html'));

async function open(path, width = 1280) {
  const page = await browser.newPage({ viewport: { width, height: 800 } });
  const problems = watchForProblems(page, site.url);
  await page.goto(site.url + path);
  return { page, problems };
}

test('each link and image leads to a file, and to an anchor in it', () => {
  const texts = new Map(builtPages().map((name) => [join(OUTPUT, name), readFileSync(join(OUTPUT, name), 'utf8')]));
  const links = builtPages().flatMap((name) => {
    const targets = texts.get(join(OUTPUT, name)).matchAll(/<(?:a|img) [^>]*?(?:href|src)="([^"]+)"/g);
    return Array.from(targets, ([, target]) => new URL(target, site.url + name));
  });
  const isDead = ({ pathname, hash }) => {
    const file = join(OUTPUT, decodeURIComponent(pathname).replace(/\/$/, '/index.html'));
    return (
      !existsSync(file) || (hash !== '' && !texts.get(file).includes(` id="${decodeURIComponent(hash.slice(1))}"`))
    );
  };
  const own = links.filter(({ href }) => href.startsWith(site.url));
  expect(own.length).toBeGreaterThan(1000);
  expect([...new Set(own.filter(isDead).map(String))]).toEqual([]);
});

/** What a new user types, and the sections that answer it. */
const SEARCHES = {
  'save attachments': /#save-attachments-to-disk/,
  'get html body': /#(message|htmlof|textof)$/,
  'inline images cid': /#inline-images/,
  'from address': /#from-address-and/,
  'garbled characters': /#charsets-and-garbled/,
  'remove quoted reply': /#splitreply/,
  'date timezone': /#date-and-time-zone/,
  'create email with attachment': /#create-an-email-with/,
  'convert email to pdf': /#convert-an-email-to-pdf/,
  'sign-up form': /sign-up-form/,
  'winmail.dat': /#(unpacktnef|readtnef|outlook-files|imfoutlook)/,
  'eml to json': /#export-to-json/,
  'json output': /#export-to-json/,
  'gmail takeout': /#open-a-gmail-takeout/,
  'remove duplicates': /#remove-duplicates/,
  'html to text': /#(textof|convert-html-to-text)/,
  'gmail api': /#from-the-gmail-api/,
  commonjs: /#where-it-runs/,
  'remove attachments': /#add-replace-or-remove-attachments/,
  'attachment checksum': /#attachments/,
  'top senders': /#stats/,
  'pst to mbox': /#(convert|outlook-files)/,
  'quoted text': /#(splitreply|strip-quoted-text)/,
  'strip signature': /#(splitreply|strip-quoted-text)/,
  'split mbox by size': /#split-an-mbox/,
  xss: /#htmlof/,
  parseMessage: /#parsemessage/,
};

test('an everyday search has its answer among the first three results', async () => {
  const { page, problems } = await open('');
  await page.getByRole('button', { name: 'Search' }).click();
  const results = page.locator('#localsearch-list a.result');
  for (const [query, answer] of Object.entries(SEARCHES)) {
    await page.locator('#localsearch-input').fill('');
    await results.first().waitFor({ state: 'detached' });
    await page.locator('#localsearch-input').fill(query);
    await results.first().waitFor();
    const targets = await results.evaluateAll((links) => links.slice(0, 3).map(({ href }) => href));
    expect.soft(targets, query).toContainEqual(expect.stringMatching(answer));
  }
  await results.first().click();
  await page.waitForURL(SEARCHES.parseMessage);
  expect(problems).toEqual([]);
});

test('the reference has the doc comments, and the playground opens a message', async () => {
  const { page, problems } = await open('');
  await photograph(page, 'site');
  await page.getByRole('link', { name: 'Reference', exact: true }).click();
  await page.locator('main').getByRole('link', { name: '@imf/address' }).click();
  await page.getByRole('heading', { name: /^isValidAddress/ }).waitFor();
  expect(await page.locator('main').innerText()).toContain('requireDot');
  await page.getByRole('link', { name: 'Playground' }).click();
  await page.getByRole('heading', { name: 'Hello from the café' }).waitFor();
  expect(problems).toEqual([]);
});

test('no page is wider than a phone', async () => {
  const { page, problems } = await open('', 375);
  const tooWide = [];
  for (const name of builtPages()) {
    await page.goto(site.url + name);
    if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) tooWide.push(name);
  }
  expect([tooWide, problems]).toEqual([[], []]);
});

test('llms.txt leads to each page as Markdown', async () => {
  const text = await (await fetch(`${site.url}llms.txt`)).text();
  const paths = Array.from(text.matchAll(/^- \[.+\]\(\/(.+)\): \S/gm), ([, path]) => path);
  expect(paths).toEqual(PAGES);
  for (const path of paths) expect(await (await fetch(site.url + path)).text()).toMatch(/^# /);
});
