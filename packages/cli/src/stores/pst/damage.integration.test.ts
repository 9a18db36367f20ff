import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, imf, jsonLines, ROOT } from '../../../../../test/support/command.js';
import { seeded } from '../../../../../test/support/random.js';

const SAMPLES = join(ROOT, 'node_modules/pst-extractor/example/testdata');
const ENRON = join(SAMPLES, 'enron.pst');
const ENRON_ITEMS = 71;

test('a block that is all zeros is named', () => {
  const bytes = readFileSync(join(SAMPLES, 'pstextractortest@outlook.com.ost')).fill(0, 540 * 4096, 541 * 4096);
  const { status, err } = imf(['list', 'a.ost'], { cwd: folderWith({ 'a.ost': bytes }) });
  expect([status, err]).toEqual([1, expect.stringMatching(/item \d+: has a wrong checksum/)]);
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
  expect(results.filter(({ out }) => out && out !== sound.out).length).toBeGreaterThan(0);
  expect(results.filter(({ status }) => status === 1).length).toBeGreaterThan(2);
});
