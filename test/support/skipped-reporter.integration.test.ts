// Runs vitest on a small suite, with a reference folder that has only part of the data.
import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, ROOT } from './command.js';

const SUITE = `
import { describe, expect, test } from 'vitest';
import { describeReference, needReference, reference, referenceFiles } from ${JSON.stringify(join(ROOT, 'test/support/reference.ts'))};

test.skip('is switched off', () => {});

describeReference('in a test', () => {
  test('present', () => expect(String(reference('corpus/isemail/tests.xml'))).toBe('here'));
  test('half a set', () => void referenceFiles('corpus/isemail', /xml$/));
  test('derived', () => void reference('corpus/dkim/cases.json'));
  test('misspelt', () => void reference('corpus/isemail/tets.xml'));
});
describeReference('in a suite', () => test.each(referenceFiles('corpus/postalmime', /eml$/))('%s', () => {}));
describeReference('further in', () => {
  needReference('spec');
  describe('inner', () => void reference('spec/rfc5322.txt'));
});`;

function runSuite(referenceFolder, ...args) {
  const cwd = folderWith({ 'a.test.js': SUITE, 'summary.md': 'Earlier\n', 'data/corpus/isemail/tests.xml': 'here' });
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  const reporters = ['--reporter=json', `--reporter=${join(ROOT, 'test/support/skipped-reporter.ts')}`];
  const command = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--no-cache', '--outputFile=results.json'];
  const env = { ...process.env, IMF_REFERENCE_DIR: referenceFolder, GITHUB_STEP_SUMMARY: 'summary.md' };
  const { stdout } = spawnSync(process.execPath, [...command, ...reporters, ...args], { cwd, env, encoding: 'utf8' });
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  const [{ assertionResults }] = JSON.parse(read('results.json')).testResults;
  const titlesOf = (wanted) => assertionResults.filter(({ status }) => status === wanted).map(({ title }) => title);
  return { stdout, summary: read('summary.md'), passed: titlesOf('passed'), failed: titlesOf('failed') };
}

test('what lacks its data is listed with the reason, the rest runs, and a wrong path still fails', () => {
  const { stdout, summary, passed, failed } = runSuite('data');
  expect([passed, failed]).toEqual([['present'], ['misspelt']]);
  for (const text of [stdout, summary]) {
    expect(text).toContain('because no reason is given:\n  a.test.js > is switched off\n');
    expect(text).toContain('because isemail has not been fetched:\n  a.test.js > in a test > half a set\n');
    expect(text).toMatch(/cases\.json cannot be fetched: .*\n {2}a\.test\.js > in a test > derived\n/);
    expect(text).toContain('because postalmime has not been fetched:\n  a.test.js > in a suite');
    expect(text).toContain('because rfcs has not been fetched:\n  a.test.js > further in');
  }
  expect(summary).toMatch(/^Earlier\n/);
});

test('without the folder, each suite is listed', () => {
  expect(runSuite('').stdout).toContain(
    'IMF_REFERENCE_DIR is not set:\n  a.test.js > further in\n  a.test.js > in a suite\n  a.test.js > in a test\n',
  );
});

test('tests that a filter leaves out are not listed', () => {
  const { stdout, summary, passed } = runSuite('data', '-t', 'present');
  expect([passed, summary, stdout.includes('Skipped')]).toEqual([['present'], 'Earlier\n', false]);
});
