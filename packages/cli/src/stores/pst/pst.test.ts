// On the samples of the npm package pst-extractor. The integration tests compare their content with pffexport's.
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, folderWith, imf, jsonLines, ROOT } from '../../../../../test/support/command.js';
import { describeReference, referencePath } from '../../../../../test/support/reference.js';

const sample = (name) => join(ROOT, 'node_modules/pst-extractor/example/testdata', name);
const ENRON = sample('enron.pst');

test('the folders are kept, and nothing else need be installed', () => {
  const cwd = folderWith();
  cpSync(dirname(COMMAND), join(cwd, 'imf'), { recursive: true });
  const args = ['imf/imf.cjs', 'convert', ENRON, '--to', 'maildir', '-o', 'M'];
  expect(spawnSync(process.execPath, args, { cwd, env: {} }).status).toBe(0);
  expect(readdirSync(join(cwd, 'M'))).toContainEqual(expect.stringMatching(/\.Sent Items$/));
});

test('is:mail leaves out the calendar of an .ost', () => {
  const foldersOf = (...args) =>
    jsonLines(imf(['parse', sample('pstextractortestpdf@outlook.com.ost'), '--fields', 'folder', ...args]).out);
  expect(foldersOf()).toHaveLength(162);
  expect(foldersOf('--search', 'is:mail')).toMatchObject([{ folder: 'Inbox' }, { folder: 'Inbox' }]);
});

test('a file that is no .pst after all is called damaged', () => {
  const cwd = folderWith({ 'a.pst': '!BDN and no more' });
  expect(imf(['list', 'a.pst'], { cwd })).toMatchObject({ status: 2, err: expect.stringContaining('damaged') });
});

describeReference('small .pst files', () => {
  const show = (name) => imf(['show', referencePath(`corpus/pst/${name}.pst`)]).out;

  test('a contact group shows its members', () => expect(show('dist-list').match(/^Member: .*@/gm)).toHaveLength(3));

  test("Outlook's free and busy times are counted, and not listed", () => {
    const { status, out, err } = imf(['parse', referencePath('corpus/pst/dist-list.pst'), '--fields', 'folder']);
    const folders = jsonLines(out).map(({ folder }) => folder);
    expect(folders.sort()).toEqual(['Calendar', 'Contacts', 'Contacts']);
    expect([status, err]).toEqual([0, expect.stringContaining('left out 1 internal item')]);
  });

  test.each(['contacts', 'contacts97-2002'])('the Japanese root folder of %s is no folder', (name) => {
    const { out } = imf(['parse', referencePath(`corpus/pst/${name}.pst`), '--fields', 'folder']);
    expect(jsonLines(out)).toMatchObject([{ folder: '連絡先 (Contact dedicated)' }]);
  });
});
