import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { afterAll, test } from 'vitest';
import { servePlayground } from '../../scripts/playground.js';
import { photograph } from '../support/chromium.js';
import { folderWith, imf, jsonLines } from '../support/command.js';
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

const openFile = (page: Page, name: string, content: string | Buffer): Promise<void> =>
  page.setInputFiles('#file', { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

/** The subjects that are listed once the search has ended. */
async function search(page: Page, query: string): Promise<string[]> {
  await page.fill('#search', query);
  await page.locator('#list ol:not([aria-busy])').waitFor({ state: 'attached' });
  return page.locator('.summary > :first-child').allTextContents();
}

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
  await shows(page, 'verdict', '2 to fix');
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

const html = (body) => `Content-Type: text/html; charset=utf-8\n\n${body}`;
const withFile = (type, name, content) =>
  `Content-Type: multipart/mixed; boundary=b\n\n--b\n\nSee the file.\n--b\nContent-Type: ${type}\nContent-Disposition: attachment; filename=${name}\nContent-Transfer-Encoding: base64\n\n${Buffer.from(content).toString('base64')}\n--b--`;

const SEARCHED = [
  `Subject: Budget\nFrom: Ann <ann@example.org>\nTo: bob@example.net\nDate: 1 Mar 2024 10:00 +0000\nMessage-ID: <one@x>\nStatus: RO\nX-Status: AF\n\n${'Filler. '.repeat(400)}The big deal in Łódź.`,
  `Subject: News\nFrom: news@list.example\nCc: Zoë <zoe@example.net>\nList-Id: <news.list.example>\nX-Gmail-Labels: Inbox,Unread,Important,My work/2024\n${html('<p>An in<b>voice</b> for 東京都</p>')}`,
  `Subject: Table\nFrom: bob@example.net\nBcc: eve@example.com\nDate: 5 May 2023 10:00 +0000\nX-Gmail-Labels: Papierkorb,Geöffnet\n${withFile('text/csv', 'prices.csv', 'walrus,3')}`,
  `Subject: Passed on\nFrom: joann@example.org\nX-Mailbox-Folder: Sent\n${withFile('application/octet-stream', 'inner.eml', 'Subject: inner\n\nA narwhal')}`,
  `Subject: Outlook\nFrom: eve@example.com\nX-Mozilla-Status: 0009\n${withFile('application/vnd.ms-outlook', 'a.msg', msgFile(SAMPLE))}`,
  'Subject: Away\nFrom: bob@example.net\nAuto-Submitted: auto-replied\nX-Status: T\nX-Keywords: holiday\n\nI am out of the office. The deal is big.',
]
  .map((text, index) => `From a@x Mon Jan ${10 + index} 10:00:00 2022\n${text}\n\n`)
  .join('');

const QUERIES = [
  ...['lodz', 'invoice', '東京', 'walrus', 'narwhal', '"hello there"', '"big deal"', 'big deal', 'wal*', '-deal'],
  ...[
    'walrus OR narwhal',
    '{lodz invoice} -from:ann',
    'from:ann',
    'from:ann@example.org',
    'to:bob',
    'cc:zoe',
    'bcc:eve',
  ],
  ...['subject:(passed on)', 'after:2023', 'before:2022-01-13', 'larger:2k', 'smaller:300', 'has:attachment'],
  ...['filename:*.csv', 'label:my-work-2024', 'label:holiday', 'in:inbox', 'in:trash', 'in:sent', 'in:important'],
  ...['is:read', 'is:unread', 'is:starred', 'is:replied', 'is:draft', 'is:deleted', 'is:auto-reply'],
  ...['list:news@list.example', 'rfc822msgid:one@x'],
];

test('a query finds the messages that the command finds', async () => {
  const page = await openPlayground();
  const cwd = folderWith({ 'a.mbox': SEARCHED, 'Spam.mbox': SEARCHED });
  async function compare(name: string, query: string): Promise<number> {
    const { out } = imf(['list', name, `--search=${query}`, '--format', 'json'], { cwd });
    const expected = jsonLines(out).map(({ subject }) => subject);
    assert.deepEqual(await search(page, query), expected, query);
    return expected.length;
  }
  await openFile(page, 'a.mbox', SEARCHED);
  await shows(page, 'list', '6 messages');
  for (const query of QUERIES) assert((await compare('a.mbox', query)) < 6, `${query} tells no messages apart`);
  await openFile(page, 'Spam.mbox', SEARCHED);
  await page.getByText('6 messages', { exact: true }).waitFor();
  await compare('Spam.mbox', 'in:spam');
});

test('a bad query shows the reason that the command gives', async () => {
  const page = await openPlayground();
  for (const query of ['"big', 'after:soon', 'is:unred', 'form:ann']) {
    const { err } = imf(['list', 'examples/hello.eml', '--search', query]);
    await search(page, query);
    assert.equal(await page.locator('#list [role=status]').last().textContent(), /--search: (.*)/.exec(err)[1]);
    assert.equal(await page.getAttribute('#search', 'aria-invalid'), 'true');
  }
  await photograph(page, 'playground-bad-query');
  await search(page, '');
  assert.equal(await page.getAttribute('#search', 'aria-invalid'), null);
});

test('a half-typed word finds the words that it starts, and the page says so', async () => {
  const page = await openPlayground();
  await openFile(page, 'a.mbox', SEARCHED);
  await shows(page, 'list', '6 messages');
  assert.deepEqual(await search(page, 'from:ann@example.or'), ['Budget', 'Passed on']);
  assert.deepEqual(await search(page, 'has:attachment narw'), ['Passed on']);
  assert.equal(await page.textContent('#search-note'), 'Nothing matches narw, so these match narw*.');
  for (const whole of ['narw ', '"narw"']) assert.deepEqual(await search(page, whole), []);
  assert.equal(await page.textContent('#search-note'), '');
});

test('a long search lets the page take keys, and gives way to the next', async () => {
  const page = await openPlayground();
  const sources = Array.from(
    { length: 5000 },
    (_, n) => `Subject: n${n}\n${html('<p>some <b>words</b></p>'.repeat(50))}`,
  );
  await openMbox(page, sources);
  await shows(page, 'list', '5,000 messages');
  const wasBusy = await page.evaluate(`(async () => {
    const box = Object.assign(document.getElementById('search'), { value: 'words' });
    box.dispatchEvent(new Event('input'));
    for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setTimeout(resolve));
    return document.querySelector('#list ol').ariaBusy;
  })()`);
  assert.equal(wasBusy, 'true');
  assert.deepEqual(await search(page, 'subject:n4999'), ['n4999']);
});

test('a file that is not mail is refused by what it is, and the open mail stays', async () => {
  const page = await openPlayground();
  const files = {
    'a.png': await page.screenshot(),
    'a.pdf': '%PDF-1.7\n',
    'a.docx': `PK\x03\x04${'\0'.repeat(26)}[Content_Types].xml`,
    'a.html': '<!doctype html><p>Subject: x',
    'a.json': '{"subject": "x"}',
    'a.exe': 'MZ\0\0\x03\0\0\0',
    'empty.eml': '',
    'notes.txt': 'Buy some milk\n',
  };
  const cwd = folderWith(files);
  for (const [name, content] of Object.entries(files)) {
    await openFile(page, name, content);
    await shows(page, 'refusal', name);
    const reason = new RegExp(`${name}: ([^;\n]*)`).exec(imf(['show', name], { cwd }).err)[1];
    assert.equal(await page.textContent('#refusal'), `${name} ${reason}.`);
  }
  const containers = [
    [gzipSync(SEARCHED), 'is a gzip file'],
    [`PK\x03\x04${'\0'.repeat(26)}a.eml`, 'is a .zip archive'],
    ['!BDN\0\0', 'is an Outlook .pst'],
    ['SQLite format 3\0', 'is an SQLite database'],
  ];
  for (const [content, reason] of containers) {
    await openFile(page, 'mail', content);
    await shows(page, 'refusal', reason);
  }
  await shows(page, 'subject', 'Hello from the café');
  await photograph(page, 'playground-refusal');
  await openFile(page, 'a.eml', 'Subject: Real\n\n');
  await shows(page, 'subject', 'Real');
  assert(await page.isHidden('#refusal'));
});

test('the route has the hosts and delays of imf trace', async () => {
  const page = await openPlayground();
  const input = `Received: by c.example with LMTP; 1 Mar 2024 10:01:00 +0000
Received: from a.example ([192.0.2.1]) by b.example with ESMTP; 1 Mar 2024 10:01:35 +0000
Received: (qmail 12 invoked from network); 1 Mar 2024 10:00:05 +0000
Date: 1 Mar 2024 10:00:00 +0000\nSubject: Hops\n\n`;
  await openFile(page, 'a.eml', input);
  await shows(page, 'subject', 'Hops');
  await openTab(page, 'Route');
  await photograph(page, 'playground-route');
  const hosts = await page.locator('#route li div').allTextContents();
  assert.deepEqual(hosts, [
    '(qmail 12 invoked from network)',
    'a.example [192.0.2.1] → b.example (ESMTP)',
    '→ c.example (LMTP)',
  ]);
  const delays = await page.locator('#route .delay').allTextContents();
  assert.deepEqual(delays, ['5s', '1m 30s', '-35s']);
  const { out } = imf(['trace'], { input });
  for (const text of [...hosts.slice(1), ...delays, 'clocks disagree', '3 hops, 1m in all']) {
    assert(out.includes(text), text);
    await shows(page, 'route', text);
  }
});

test('no repair is offered that changes nothing', async () => {
  const page = await openPlayground();
  await openTab(page, 'Problems');
  await shows(page, 'changes', 'would change nothing');
  assert.equal(await page.getByRole('button', { name: 'Download repaired' }).count(), 0);
});

const COLOURED = `Subject: Spring sale\nFrom: Shop <shop@example.com>\n${html(`<p style="color:#333">Dear Ann, our sale starts today.</p>
<img src="https://example.com/a.png" alt="A field of tulips" width="300" height="100">
<p><img src="https://example.com/b.png" alt="Shop logo"> <img src="https://example.com/c.png" width="80" height="40">
<img src="https://example.com/d.png" alt="" width="80" height="40"> <img src="https://example.com/e.gif" width="1" height="1"></p>
<p style="background:#1a5fd0;color:#fff;padding:12px">Everything is half price.</p>`)}`;

test('coloured mail has margins on a dark page, here and in an archive', async () => {
  const page = await openPlayground();
  await openFile(page, 'a.eml', COLOURED);
  await shows(page, 'notices', '5 images from the web are blocked');
  async function checkMargins(root): Promise<void> {
    const text = await root.getByText('Dear Ann').boundingBox();
    const paper = await root.locator('.content > div').boundingBox();
    assert(text.x - paper.x >= 10 && text.y - paper.y >= 10);
  }
  await page.frameLocator('#body iframe').getByText('Dear Ann').waitFor();
  await photograph(page, 'playground-coloured');
  await page.emulateMedia({ colorScheme: 'dark' });
  await checkMargins(page.frameLocator('#body iframe'));
  await photograph(page, 'playground-coloured-dark');
  await page.setViewportSize({ width: 375, height: 700 });
  await checkMargins(page.frameLocator('#body iframe'));
  await photograph(page, 'playground-coloured-phone');

  const cwd = folderWith({ 'a.eml': COLOURED });
  imf(['convert', 'a.eml', '--to', 'html', '-o', 'out'], { cwd });
  const archive = await newPage({ colorScheme: 'dark' });
  await archive.goto(pathToFileURL(join(cwd, 'out/index.html')).href);
  await archive.click('.row');
  await checkMargins(archive);
  await photograph(archive, 'archive-coloured-dark');
});

test('an image that is not shown is explained, and only then', async () => {
  const page = await openPlayground();
  await openFile(page, 'a.eml', `Subject: Lost\n${html('<img src="cid:gone" alt="Chart">')}`);
  await shows(page, 'notices', 'Some images are missing');
  await openFile(page, 'b.eml', `Subject: Words\n${html('<p>Write &lt;img&gt; for an image.')}`);
  await shows(page, 'subject', 'Words');
  assert.equal(await page.textContent('#notices'), '');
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
