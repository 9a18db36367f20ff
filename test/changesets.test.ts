import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/command.js';

// @imf/all bundles the other packages and does not depend on them, so changesets cannot tell that it changed.
test('every changeset names @imf/all', () => {
  const folder = join(ROOT, '.changeset');
  const changesets = readdirSync(folder).filter((name) => name.endsWith('.md'));
  expect(changesets.filter((name) => !/^['"]@imf\/all['"]:/m.test(readFileSync(join(folder, name), 'utf8')))).toEqual(
    [],
  );
});
