// Opens the pages of `imf convert --to html` from the disk.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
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

const FILLER = 'Some opening words. '.repeat(20);
const DEEP_TEXTS = [
  'Die Straße nach Łódź',
  'Привет, ΟΔΟΣ',
  '明日は東京で会議があります',
  '我们在北京见面',
  'ฉันชอบกินข้าวผัดมาก',
  '내일 회의가 있습니다',
  '𠮷野家のiPhone',
  'Write to ann@example.net, O’Brien',
  'Ann is not at bob@example.net',
  '__proto__ constructor "); alert(1); // \\',
  `${'long'.repeat(30)} costs 5€`,
];
/** So many words that the index has several pieces. */
const manyWords = (n) => Array.from({ length: 1500 }, (_, word) => `w${(word * 41 + n) * 7919}`).join(' ');
const deepMail = () =>
  [
    ...DEEP_TEXTS.map((text) => ({ text: FILLER + text })),
    ...Array.from({ length: 40 }, (_, n) => ({ text: `${FILLER}${manyWords(n)} everywhere` })),
    { text: FILLER, html: '<p>Only in <b>mark</b>up</p>' },
    { text: FILLER, attachments: [{ filename: 'Budget-2031.csv', content: 'walrus,1' }] },
  ].map((draft, n) => composeMessage({ from: 'Zed <zed@example.org>', subject: `No. ${n}.`, ...draft }));

async function openDeepArchive() {
  const cwd = folderWith({ 'in.mbox': Buffer.from(toMboxText(deepMail().map(asText)), 'latin1') });
  const run = (...args) => execFileSync(process.execPath, [COMMAND, ...args], { cwd, stdio: 'pipe', encoding: 'utf8' });
  run('convert', 'in.mbox', '--to', 'html', '-o', 'out');
  const page = await newPage();
  await page.goto(pathToFileURL(join(cwd, 'out/index.html')).href);
  async function find(query) {
    await page.fill('#search', query);
    await page.locator('ol:not([aria-busy])').waitFor({ state: 'attached' });
    return (await page.locator('.summary > :first-child').allTextContents()).sort();
  }
  return { page, run, find, words: join(cwd, 'out/words') };
}

test('the search box finds what --search finds, anywhere in a message', async () => {
  const { page, run, find, words } = await openDeepArchive();
  forbidProblems(page, 'file:');
  assert(readdirSync(words).length > 2);
  const queries = [
    ...['STRASSE lodz', 'привет οδος', '東京', '議', '会議があ', '北京', 'ข้าวผัด', 'ผั', '회의', '𠮷野', 'iphone', '€'],
    ...['ann@example.net', "o'brien", '__proto__', 'constructor', 'long'.repeat(30), 'w7919', 'w9*', 'everywhere'],
    ...['markup', 'budget-2031.csv', 'walrus', 'zed walrus', 'wal*us'],
  ];
  for (const query of queries) {
    const expected = run('list', 'in.mbox', '--search', query).match(/No\. \d+\./g);
    assert.deepEqual(await find(`${query} `), expected?.sort(), query);
  }
  assert.deepEqual(await find('walr'), ['No. 52.']);
  assert.deepEqual(await find('ed@exam walr'), ['No. 52.']);
  for (const query of ['walr ', 'walrus markup', '京東', 'net.example', '?!'])
    assert.deepEqual(await find(query), [], query);
});

test('a piece of the word index that is missing or cut off is named', async () => {
  const { page, find, words } = await openDeepArchive();
  writeFileSync(join(words, 'imf-words-0.js'), 'document.currentScript.dataset.words = "a 1');
  await find('everywhere');
  await listed(page, 'words/imf-words-0.js, which is missing or damaged');
  await find('');
  await listed(page, '53 messages');
  rmSync(words, { recursive: true });
  await find('walrus');
  await listed(page, 'missing or damaged');
  await photograph(page, 'archive-missing-words');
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
