// The command on files that go into a message and come out of one.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { folderWith, imf } from '../../../../test/support/command.js';

const DRAFT = { from: 'ann@example.org', to: 'bob@example.net', text: 'Hi' };

const composeFrom = (attachment) =>
  imf(['compose', '--json', 'draft.json'], {
    cwd: folderWith({ 'draft.json': JSON.stringify({ ...DRAFT, attachments: [attachment] }) }),
  });

test('RFC 2392: the cid: URL of an inline file with a space in its name finds it', () => {
  const cwd = folderWith({ 'my logo.png': 'x', 'a.html': '<img src="cid:my%20logo.png">' });
  const args = ['--from', DRAFT.from, '--to', DRAFT.to, '--html-file', 'a.html', '--inline', 'my logo.png'];
  const { html, attachments } = parseMessage(imf(['compose', ...args], { cwd }).bytes);
  expect(decodeURIComponent(/cid:([^"]+)/.exec(html)[1])).toBe(attachments[0].contentId);
});

test('base64 in a draft goes on after padding', () => {
  const { bytes } = composeFrom({ filename: 'a.bin', content: 'YQ==Yg==', encoding: 'base64' });
  expect(Buffer.from(parseMessage(bytes).attachments[0].content).toString()).toBe('ab');
});

test('an unknown key of an attachment gets a warning', () => {
  expect(composeFrom({ filename: 'a.bin', content: 'YQ==', mimeType: 'a/b' })).toMatchObject({
    status: 0,
    err: expect.stringContaining('mimeType'),
  });
});

test('show names a uuencoded file, and extract saves it', () => {
  const cwd = folderWith({ 'a.eml': 'From: a@x\n\nHere:\nbegin 644 cat.txt\n#0V%T\n`\nend\n' });
  const { out } = imf(['show', 'a.eml'], { cwd });
  expect([out.includes('cat.txt'), out.includes('#0V%T')]).toEqual([true, false]);
  imf(['extract', 'a.eml', '-o', 'out'], { cwd });
  expect(readFileSync(join(cwd, 'out/cat.txt'), 'utf8')).toBe('Cat');
});
