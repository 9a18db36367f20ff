// Opens the pages of `imf convert --to html` from the disk.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { composeMessage } from '@imf/message';
import type { Page } from 'playwright-core';
import { test } from 'vitest';
import { photograph } from '../support/chromium.js';
import { COMMAND, folderWith } from '../support/command.js';
import { forbidProblems, useChromium } from './pages.js';
import { asText, sampleMail, toMboxText } from './sample-mail.js';

const MARKUP = '</script></title><img src=http://127.0.0.1:9/a onerror=alert(1)><script>alert(2)</script>';
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(3)"><image href="http://127.0.0.1:9/b"/></svg>';
const NAMES = [
  'a.html',
  'a.HTM',
  'a.xhtml',
  'a.shtml',
  'a.xml',
  'a.svg',
  'a.xsl',
  'a.mht',
  'a.unknown',
  'a',
  'a.html.',
  '"><b>#%.txt',
];

const hostile = composeMessage({
  from: { name: MARKUP, address: 'a@example.org' },
  subject: MARKUP,
  html: MARKUP,
  fields: { 'X-Mailbox-Folder': MARKUP },
  attachments: NAMES.map((filename) => ({
    filename,
    content: /svg|x[ms]l/.test(filename) ? SVG : `<!doctype html>${MARKUP}`,
  })),
});
const long = composeMessage({ from: 'a@example.org', subject: 'Long', text: 'A line\n'.repeat(300) });

const newPage = useChromium();

async function openArchiveOf(messages): Promise<Page> {
  const folder = folderWith();
  const input = Buffer.from(toMboxText(messages.map(asText)), 'latin1');
  execFileSync(process.execPath, [COMMAND, 'convert', '--to', 'html', '-o', folder], { input, stdio: 'pipe' });
  const page = await newPage();
  forbidProblems(page, pathToFileURL(folder).href);
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  return page;
}

const listed = async (page: Page, count: string): Promise<void> => page.getByRole('status').getByText(count).waitFor();

test('an archive is searched and read by folder and thread, on a phone too', async () => {
  const page = await openArchiveOf(sampleMail());
  await listed(page, '7 messages');
  assert.equal(await page.getByRole('img', { name: 'Has attachments' }).count(), 2);
  await photograph(page, 'archive');
  for (const words of ['ZOE cafe', 'tickets@example.com', 'bicycles', 'minutes']) {
    await page.fill('input[type=search]', words);
    await listed(page, '1 of 7');
  }
  await page.fill('input[type=search]', '');
  await page.getByRole('link', { name: 'Work 2' }).click();
  await listed(page, '2 messages');
  await page.getByText('Floor plans').click();
  await page.getByText('three meeting rooms').waitFor();
  await photograph(page, 'archive-message');
  await page.getByRole('link', { name: 'Thread' }).click();
  await listed(page, '2 messages');
  assert.deepEqual(await page.locator('.sender').allTextContents(), ['Ann Lee', 'Bob Marsh']);
  await page.setViewportSize({ width: 375, height: 700 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByRole('link', { name: 'All mail' }).click();
  await listed(page, '7 messages');
  assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 375);
  await photograph(page, 'archive-phone');
});

test('nothing of a message or its attachments runs or loads', async () => {
  const page = await openArchiveOf([hostile, long]);
  await page.locator('.row', { hasText: 'onerror' }).click();
  assert.equal(await page.textContent('h1'), MARKUP);
  const files: string[] = await page.evaluate("[...document.querySelectorAll('.files a')].map(({ href }) => href)");
  assert.equal(files.length, NAMES.length);
  for (const file of files) {
    const type = await page.goto(file).then(
      () => page.evaluate('document.contentType'),
      (error) => (/Download is starting|ERR_ABORTED/.test(error.message) ? 'text/plain' : error.message),
    );
    assert.equal(type, 'text/plain', file);
  }
});

test('a long message prints whole', async () => {
  const page = await openArchiveOf([hostile, long]);
  await page.getByText('Long').click();
  await page.getByRole('heading', { name: 'Long' }).waitFor();
  const sheets = (await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g) ?? [];
  assert(sheets.length > 4);
});

test("the index and the page show the same day in any zone, and a file's time is marked", async () => {
  const cwd = folderWith({
    'in/cur/1:2,S': 'Subject: Late\nDate: Mon, 4 Mar 2024 23:30:00 -0800\n\nText',
    'in/cur/2:2,S': 'Subject: Early\nDate: Sat, 2 Mar 2024 00:30:00 +1300\n\nText',
    'in/cur/3:2,S':
      'Subject: Undated\nContent-Type: multipart/mixed; boundary=b\n\n--b\n\nText\n--b\nContent-Type: text/x-moz-deleted; name="Deleted: plan.pdf"\n\n',
  });
  const fileTime = new Date('2020-01-09T23:59:00Z');
  utimesSync(join(cwd, 'in/cur/3:2,S'), fileTime, fileTime);
  execFileSync(process.execPath, [COMMAND, 'convert', 'in', '--to', 'html', '-o', 'out'], { cwd, stdio: 'pipe' });
  const page = await newPage({ locale: 'en-GB', timezoneId: 'Asia/Tokyo' });
  await page.goto(pathToFileURL(join(cwd, 'out/index.html')).href);
  await listed(page, '3 messages');
  assert.deepEqual(await page.locator('time').allTextContents(), ['4 Mar 2024', '2 Mar 2024', '9 Jan 2020 file time']);
  await photograph(page, 'archive-dates');
  for (const [subject, date] of [
    ['Late', '4 Mar 2024 23:30:00 -0800'],
    ['Undated', '9 Jan 2020 23:59:00 +0000 (the time of the file'],
  ]) {
    await page.goto(pathToFileURL(join(cwd, 'out/index.html')).href);
    await page.getByRole('link', { name: subject }).click();
    await page.getByText(date).waitFor();
  }
  await photograph(page, 'archive-missing');
});
