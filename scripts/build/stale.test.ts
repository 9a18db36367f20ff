import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { ROOT } from '../../test/support/command.js';
import { findStaleTasks, recordBuilt } from './stale.mjs';
import { TARGETS } from './workspace.mjs';

const copy = mkdtempSync(join(tmpdir(), 'imf-stale-'));
const GENERATED = ['node_modules', 'dist', '.turbo', '.git', '.releases', 'coverage'];

beforeAll(() => {
  cpSync(ROOT, copy, { recursive: true, filter: (path) => !GENERATED.includes(basename(path)) });
  mkdirSync(join(copy, 'packages/dkim/dist'));
  writeFileSync(join(copy, 'packages/dkim/dist/index.js'), 'built');
});
afterAll(() => rmSync(copy, { recursive: true }));

let stale = [];
beforeAll(() => recordBuilt(copy, findStaleTasks(copy, TARGETS.everything)));
beforeEach(() => recordBuilt(copy, stale));

function staleAfterEditing(...paths) {
  for (const path of paths) writeFileSync(join(copy, path), `${readFileSync(join(copy, path))}\n`);
  stale = findStaleTasks(copy, TARGETS.everything);
  return stale.map(({ directory }) => basename(directory) || 'all').sort();
}

test('an edit in a library that the command does not use rebuilds that library and @imf/all', () => {
  expect(staleAfterEditing('packages/compat/src/fields.ts')).toEqual(['all', 'compat']);
});

test('an edit in the style sheet of the pages rebuilds the command', () => {
  expect(staleAfterEditing('packages/pages/src/look.css')).toEqual(['all', 'cli']);
});

test('an edit in a library rebuilds all that is above it', () => {
  expect(staleAfterEditing('packages/body/src/index.ts')).toEqual(['all', 'body', 'cli', 'compat']);
});

test('an edit in the settings of the build rebuilds everything', () => {
  expect(staleAfterEditing('scripts/build/tsup.ts')).toEqual(expect.arrayContaining(['all', 'lexer', 'cli']));
});

test('an output that was changed by hand is built again', () => {
  expect(staleAfterEditing('packages/dkim/dist/index.js')).toEqual(['dkim']);
});

test('an edit in tests and docs rebuilds nothing', () => {
  const paths = ['packages/lexer/src/lexer.test.ts', 'packages/lexer/README.md', 'scripts/build/stale.test.ts'];
  expect(staleAfterEditing(...paths, 'README.md')).toEqual([]);
});
