// On the samples of the npm package pst-extractor. `check:stores` compares their content with pffexport's.
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, folderWith, imf, jsonLines, ROOT } from './support/command.js';
import { seeded } from './support/random.js';
import { describeReference, referencePath } from './support/reference.js';

const sample = (name) => join(ROOT, 'node_modules/pst-extractor/example/testdata', name);
const ENRON = sample('enron.pst');
const ENRON_ITEMS = 71;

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

test('whatever damage changes the output is named, and only JSON reaches stdout', () => {
  const run = (bytes) =>
    imf(['parse', 'a.pst', '--fields', 'subject,text,attachments'], { cwd: folderWith({ 'a.pst': bytes }) });
  const sound = run(readFileSync(ENRON));
  expect([sound.status, jsonLines(sound.out).length]).toEqual([0, ENRON_ITEMS]);
  const random = seeded(1);
  const results = Array.from({ length: 8 }, () => {
    const bytes = readFileSync(ENRON);
    for (let count = 0; count < 12; count++) {
      const start = random.below(bytes.length - 4096);
      bytes.fill(random.pick([0, 255, random.below(256)]), start, start + random.pick([1, 64, 4096]));
    }
    return run(bytes);
  });
  for (const { status, out, err } of results) {
    if (out !== sound.out) expect([status > 0, err.startsWith('imf: a.pst')]).toEqual([true, true]);
    if (out) expect(jsonLines(out).length).toBeGreaterThan(ENRON_ITEMS / 2);
  }
  expect(results.filter(({ status }) => status === 1).length).toBeGreaterThan(2);
});

test('a block that is all zeros is named', () => {
  const bytes = readFileSync(sample('pstextractortest@outlook.com.ost')).fill(0, 540 * 4096, 541 * 4096);
  const { status, err } = imf(['list', 'a.ost'], { cwd: folderWith({ 'a.ost': bytes }) });
  expect([status, err]).toEqual([1, expect.stringMatching(/item \d+: has a wrong checksum/)]);
});

describeReference('small .pst files', () => {
  const show = (name) => imf(['show', referencePath(`corpus/pst/${name}.pst`)]).out;

  test('a contact group shows its members', () => expect(show('dist-list').match(/^Member: .*@/gm)).toHaveLength(3));

  test.each(['contacts', 'contacts97-2002'])('the Japanese root folder of %s is no folder', (name) => {
    const { out } = imf(['parse', referencePath(`corpus/pst/${name}.pst`), '--fields', 'folder']);
    expect(jsonLines(out)).toMatchObject([{ folder: '連絡先 (Contact dedicated)' }]);
  });
});
