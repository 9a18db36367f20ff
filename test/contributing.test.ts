// The pages for contributors name what exists, and all of it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/command.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const namesIn = (text) => Array.from(text.matchAll(/`([^`\n]+)`/g), ([, name]) => name);

test('docs/architecture.md names every top-level folder', () => {
  const named = namesIn(read('docs/architecture.md'));
  const folders = readdirSync(ROOT, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const ownFolders = folders.map(({ name }) => `${name}/`).filter((name) => !/^\.(git|idea|vscode)\/$/.test(name));
  expect(ownFolders.filter((name) => !named.includes(name))).toEqual([]);
});

test('CONTRIBUTING.md names every script that a person runs', () => {
  const scripts = Object.keys(JSON.parse(read('package.json')).scripts);
  const runByTools = ['prepare', 'build:all', 'release'];
  const named = namesIn(read('CONTRIBUTING.md')).map((name) => name.split(' ')[0]);
  expect(scripts.filter((name) => ![...named, ...runByTools].includes(name))).toEqual([]);
});

test.each(['CONTRIBUTING.md', 'docs/architecture.md', 'docs/accuracy.md'])('each file that %s names exists', (page) => {
  const paths = namesIn(read(page)).filter((name) => /^[a-z][\w/.-]+\/[a-z][\w.-]+\.(ts|mjs|md|json)$/.test(name));
  const bases = ['.', 'packages', 'packages/message', 'packages/message/src', 'packages/body/src', 'packages/cli'];
  expect(paths).not.toEqual([]);
  expect(paths.filter((path) => !bases.some((base) => existsSync(join(ROOT, base, path))))).toEqual([]);
});
