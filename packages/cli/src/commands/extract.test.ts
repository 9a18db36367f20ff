import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { composeMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { folderWith, imf } from '../../../../test/support/command.js';
import { AS_PDF, mail } from '../../../../test/support/mailboxes.js';

test('extract stays in its folder and overwrites nothing', () => {
  const names = [
    '../../up.txt',
    'C:\\a\\CON.txt',
    'taken.txt',
    'link',
    '.bashrc',
    'a\nb\u202e.exe',
    '..',
    `${'é'.repeat(300)}.pdf`,
  ];
  const input = composeMessage({
    from: 'a@x',
    attachments: names.map((filename) => ({ filename, content: 'new' })),
  }).toBytes();
  const cwd = folderWith({ 'out/taken.txt': 'old' });
  symlinkSync('../outside', join(cwd, 'out/link'));
  expect(imf(['extract', '-o', 'out'], { cwd, input }).status).toBe(0);
  expect(readdirSync(cwd)).toEqual(['out']);
  const saved = [
    'up.txt',
    '_CON.txt',
    'taken (2).txt',
    'link (2)',
    'bashrc',
    'a_b_.exe',
    'attachment.bin',
    `${'é'.repeat(90)}.pdf`,
  ];
  expect(readdirSync(join(cwd, 'out')).sort()).toEqual([...saved, 'taken.txt', 'link'].sort());
  expect(readFileSync(join(cwd, 'out/taken.txt'), 'utf8')).toBe('old');
});

test('an attachment that Apple Mail lacks is reported, and no empty file is saved', () => {
  const message = mail('x', `${AS_PDF}X-Apple-Content-Length: 12\n`).replace('Body\n', '');
  const cwd = folderWith({ 'Messages/7.partial.emlx': `${message.length}\n${message}` });
  expect(imf(['extract', 'Messages', '-o', 'out'], { cwd }).err).toContain('a.pdf is missing');
  expect(existsSync(join(cwd, 'out'))).toBe(false);
});
