import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, imf, jsonLines } from '../../../../../test/support/command.js';
import { filesIn, mail, mbox, subjectsIn } from '../../../../../test/support/mailboxes.js';

test('convert goes round without loss, and overwrites nothing', () => {
  const box = mbox(mail('a', 'Status: RO\n'), `${mail('b')}>From here\n`);
  const cwd = folderWith({ in: box });
  imf(['convert', 'in', '--to', 'maildir', '-o', 'dir'], { cwd });
  imf(['convert', 'dir', '--to', 'eml', '-o', 'files'], { cwd });
  expect(
    readdirSync(join(cwd, 'dir/cur'))
      .sort()
      .map((name) => name.split(',')[1]),
  ).toEqual(['S', '']);
  expect(imf(['convert', 'files', '--to', 'mbox'], { cwd }).out).toBe(box);
  expect(imf(['convert', 'files', '--to', 'mbox', '-o', 'in'], { cwd }).status).toBe(2);
});

test('--split-folders lays the folders out as Thunderbird does, and they read back', () => {
  const labels = ['Inbox', 'Work/2024', 'work', 'a.msf', 'Inbox'];
  const cwd = folderWith({
    box: labels.map((label, n) => mbox(mail(n, `X-Gmail-Labels: Opened,${label}\n`))).join(''),
  });
  const args = ['convert', 'box', '--to', 'mbox', '--split-folders', '-o', 'out'];
  expect(imf(args, { cwd }).status).toBe(0);
  expect(filesIn(join(cwd, 'out'))).toEqual(['Inbox', 'Work', 'Work.sbd/2024', '_a.msf_', 'work (2)']);
  expect(subjectsIn(cwd, 'out/Inbox')).toEqual(['0', '4']);
  expect(subjectsIn(cwd, 'out')).toHaveLength(5);
  expect(imf(args, { cwd })).toMatchObject({ status: 2, err: expect.stringContaining('already exists') });
  expect(readdirSync(cwd)).toEqual(['box', 'out']);
});

test.each([
  ['Posteingang,Ungelesen,Markiert', 'Inbox', ['flagged'], ''],
  ['Archivés,Envoyé', 'Envoyé', ['seen'], ''],
  ['Archived,Opened,Wichtig', 'Wichtig', ['seen'], ''],
  ['Archiviert,Geöffnet,Kategorie Foren', 'Archive', ['seen'], ''],
  ['Olvasatlan,Spam', 'Spam', [], 'not recognised'],
])("Takeout's labels %s give the folder %s", (labels, folder, flags, warning) => {
  const input = mbox(...Array(2).fill(`X-Gmail-Labels: ${labels}\n`));
  const { out, err } = imf(['parse', '--fields', 'folder,labels,flags'], { input });
  expect(jsonLines(out)[1]).toMatchObject({ folder, labels: labels.split(','), flags });
  expect(err.match(/not recognised/g)?.join() ?? '').toBe(warning);
});
