import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Page } from 'playwright-core';
import { photograph, watchForProblems } from './launch.js';
import { asText, sampleMail, toMboxText } from './sample-mail.js';

const shows = (page: Page, id: string, text: string): Promise<void> =>
  page.locator(`#${id}`, { hasText: text }).waitFor({ timeout: 5000 });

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

async function checkKeyboard(page: Page): Promise<void> {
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
}

async function checkPasteAndDrop(page: Page): Promise<void> {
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

  const { msgFile, SAMPLE } = await import(resolve('test/support/outlook.ts'));
  await page.setInputFiles('#file', { name: 'a.msg', mimeType: 'application/octet-stream', buffer: msgFile(SAMPLE) });
  await page.frameLocator('#body iframe').getByText('Hello there').waitFor();
  assert.equal(await page.getAttribute('#body iframe', 'sandbox'), 'allow-popups allow-popups-to-escape-sandbox');
}

async function checkList(page: Page): Promise<void> {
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
  await page.emulateMedia({ colorScheme: 'light' });
}

/** With real mail too, no view is wider than the screen, and the body starts on the first one. */
async function checkPhone(page: Page): Promise<void> {
  const lists = process.env.IMF_REFERENCE_DIR && join(process.env.IMF_REFERENCE_DIR, 'corpus/lists');
  const names = lists
    ? readdirSync(lists, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.eml'))
    : [];
  const sources = [
    ...sampleMail().map(asText),
    ...names.slice(0, 15).map((name) => readFileSync(join(lists ?? '', name), 'latin1')),
  ];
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

export async function checkPlayground(page: Page, url: string): Promise<void> {
  const problems = watchForProblems(page, url);
  await page.goto(url);
  for (const check of [checkKeyboard, checkPasteAndDrop, checkList, checkPhone]) await check(page);
  assert.deepEqual(problems, []);
  console.log(
    'The playground works by keyboard, paste and drop, in light and dark and on a phone, and makes no request.',
  );
}
