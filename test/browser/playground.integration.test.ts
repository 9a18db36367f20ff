import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { afterAll, test } from 'vitest';
import { servePlayground } from '../../scripts/playground.js';
import { photograph } from '../support/chromium.js';
import { msgFile, SAMPLE } from '../support/outlook.js';
import { describeReference, reference, referenceFiles } from '../support/reference.js';
import { forbidProblems, useChromium } from './pages.js';
import { asText, sampleMail, toMboxText } from './sample-mail.js';

const newPage = useChromium();
const server = await servePlayground();
afterAll(() => server.stop());

async function openPlayground(): Promise<Page> {
  const page = await newPage();
  forbidProblems(page, server.url);
  await page.goto(server.url);
  return page;
}

const shows = (page: Page, id: string, text: string): Promise<void> =>
  page.locator(`#${id}`, { hasText: text }).waitFor();

const openTab = (page: Page, name: string): Promise<void> => page.getByRole('tab', { name }).click();

const openMbox = (page: Page, sources: string[]): Promise<void> =>
  page.setInputFiles('#file', {
    name: 'a.mbox',
    mimeType: 'text/plain',
    buffer: Buffer.from(toMboxText(sources), 'latin1'),
  });

async function download(page: Page, button: string): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name: button }).click()]);
  return readFileSync(await file.path(), 'utf8');
}

test('a message and its problems are reached by keyboard', async () => {
  const page = await openPlayground();
  async function press(...keys: string[]): Promise<void> {
    for (const key of keys) await page.keyboard.press(key);
  }
  await shows(page, 'subject', 'Hello from the café');
  assert.match(await download(page, 'menu.csv'), /,/);
  await openTab(page, 'Route');
  await shows(page, 'route', '→ mx.example.net');
  await press('ArrowRight');
  await page.focus('#search');
  await press('ArrowDown', 'ArrowDown', 'Enter', 'Tab', 'Tab', 'ArrowRight');
  await shows(page, 'verdict', '2 to mend');
  await photograph(page, 'playground-faults');
  assert.match(await download(page, 'Download repaired'), /^From: "Example, Ann"/);
  await page.locator('#faults a').first().press('Enter');
  assert.deepEqual(await page.locator('mark:visible').allTextContents(), [',', ';']);
});

test('a message is pasted, dropped or chosen, and its text stays text', async () => {
  const page = await openPlayground();
  const markup = '<img src=x onerror=alert(1)>';
  await page.getByRole('button', { name: 'Paste' }).click();
  await page.keyboard.insertText(`Subject: ${markup}\nTo: ${markup}\nContent-Type: text/html\n\n${markup}`);
  await shows(page, 'subject', markup);
  assert.equal(await page.locator('img').count(), 0);
  await page.evaluate(`{
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['Subject: ', Uint8Array.of(0x80), ' dropped'], 'a.eml'));
    document.dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }`);
  await shows(page, 'subject', '€ dropped');

  await page.setInputFiles('#file', { name: 'a.msg', mimeType: 'application/octet-stream', buffer: msgFile(SAMPLE) });
  await page.frameLocator('#body iframe').getByText('Hello there').waitFor();
  assert.equal(await page.getAttribute('#body iframe', 'sandbox'), 'allow-popups allow-popups-to-escape-sandbox');
});

test('an mbox is listed and searched, in light and dark', async () => {
  const page = await openPlayground();
  await openMbox(page, sampleMail().map(asText));
  await page.frameLocator('#body iframe').getByText('three meeting rooms').waitFor();
  await photograph(page, 'playground');
  const background = (): Promise<string> => page.evaluate('getComputedStyle(document.body).backgroundColor');
  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  assert.notEqual(await background(), light);
  await page.fill('#search', 'cafe zoe@');
  await shows(page, 'list', '1 of 7 messages');
  await photograph(page, 'playground-dark');
});

/** No view is wider than the screen, and the body starts on the first one. */
async function checkPhone(more: string[]): Promise<void> {
  const page = await openPlayground();
  const sources = [...sampleMail().map(asText), ...more];
  await page.setViewportSize({ width: 375, height: 700 });
  await openMbox(page, sources);
  await page.frameLocator('#body iframe').getByText('three meeting rooms').waitFor();
  await photograph(page, 'playground-phone');
  for (const index of sources.keys()) {
    await page.getByRole('button', { name: 'Messages' }).click();
    await page.locator('.row').nth(index).click();
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 375);
    assert(((await page.locator('#body').boundingBox())?.y ?? Infinity) < 550);
  }
}

test('each message fits a phone', () => checkPhone([]));

describeReference('real list mail', () => {
  const paths = referenceFiles('corpus/lists', /\.eml$/).slice(0, 15);
  test('fits a phone', () => checkPhone(paths.map((path) => reference(path).toString('latin1'))));
});
