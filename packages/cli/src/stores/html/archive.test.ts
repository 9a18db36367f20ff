// The files of `convert --to html`. The integration tests open them in Chromium.
import { chmodSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { composeMessage } from '@imf/message';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith, imf, ROOT } from '../../../../../test/support/command.js';
import { filesIn } from '../../../../../test/support/mailboxes.js';

const hello = readFileSync(join(ROOT, 'examples/hello.eml'));
const MAIL = { 'in/1.eml': hello, 'in/2.eml': hello, 'in/3.eml': 'Subject: a/b: c?\n\nOther' };
const convert = (cwd, ...args) => imf(['convert', 'in', '-o', 'out', ...args], { cwd });
const contentsOf = (folder) => filesIn(folder).map((name) => [name, readFileSync(join(folder, name), 'latin1')]);

test('--search and --unique apply, and the original is kept', () => {
  const cwd = folderWith(MAIL);
  expect(convert(cwd, '--to', 'html', '--unique', '--search', 'menu').status).toBe(0);
  expect(filesIn(join(cwd, 'out'))).toEqual([
    'index.html',
    ...['.eml', '.html', '/menu.csv'].map((end) => `messages/0/000001${end}`),
    'words/imf-words-0.js',
  ]);
  expect(readFileSync(join(cwd, 'out/messages/0/000001.eml'))).toEqual(hello);
});

test('an interrupted run is completed, and a finished one is not overwritten', () => {
  const cwd = folderWith(MAIL);
  convert(cwd, '--to', 'html');
  const whole = contentsOf(join(cwd, 'out'));
  expect(convert(cwd, '--to', 'html').status).toBe(2);
  for (const name of ['index.html', 'messages/0/000002.html', 'messages/0/000003.eml']) rmSync(join(cwd, 'out', name));
  writeFileSync(join(cwd, 'out/.imf-unfinished'), '');
  expect(convert(cwd, '--to', 'html').status).toBe(0);
  expect(contentsOf(join(cwd, 'out'))).toEqual(whole);
});

test('the index is as private as the most private source', () => {
  const cwd = folderWith(MAIL);
  const umask = process.umask(0o022);
  onTestFinished(() => process.umask(umask));
  chmodSync(cwd, 0o755);
  chmodSync(join(cwd, 'in'), 0o755);
  chmodSync(join(cwd, 'in/1.eml'), 0o644);
  chmodSync(join(cwd, 'in/3.eml'), 0o600);
  convert(cwd, '--to', 'html');
  for (const name of ['index.html', 'words', 'words/imf-words-0.js', 'messages/0/000003.html'])
    expect(statSync(join(cwd, 'out', name)).mode & 0o077).toBe(0);
  expect(statSync(join(cwd, 'out/messages/0/000001.html')).mode & 0o077).toBe(0o044);
});

test('the word index is not read as mail', () => {
  const cwd = folderWith(MAIL);
  convert(cwd, '--to', 'html');
  expect(imf(['list', 'out'], { cwd }).out.trim().split('\n')).toHaveLength(3);
});

test('an attachment past a limit costs only its own words', () => {
  const attachments = [{ filename: 'big.html', content: '<p>inner</p>'.repeat(1000) }];
  const cwd = folderWith({ 'in/1.eml': composeMessage({ from: 'a@x', text: 'Outer', attachments }).toBytes() });
  const { status, err } = convert(cwd, '--to', 'html', '--max-html-nodes', '100');
  expect([status, err]).toEqual([0, expect.stringContaining('will not find all its words')]);
  expect(readFileSync(join(cwd, 'out/words/imf-words-0.js'), 'utf8')).toMatch(/big 1.*outer 1/);
});

test('--file-names date-subject gives safe names that differ', () => {
  const cwd = folderWith(MAIL);
  convert(cwd, '--to', 'eml', '--file-names', 'date-subject');
  const stem = '2024-03-04 1000 Hello from the café';
  expect(filesIn(join(cwd, 'out'))).toEqual([`${stem} (2).eml`, `${stem}.eml`, 'undated a b c.eml']);
});

test('what a page cannot show is linked, or stands there as text', () => {
  const picture = (cid, filename) => ({ cid, filename, content: filename });
  const draft = { from: 'a@x', text: 'Plain offer', html: '<img src="cid:a"><img src="https://example.org/b">' };
  const cwd = folderWith({
    'in/1.eml': composeMessage({ ...draft, attachments: [picture('a', 'a.svg'), picture('b', 'b.tiff')] }).toBytes(),
  });
  convert(cwd, '--to', 'html');
  expect(readFileSync(join(cwd, 'out/messages/0/000001.html'), 'utf8')).toMatch(
    /a\.svg\.txt.*b\.tiff[\s\S]*Plain offer/,
  );
});
