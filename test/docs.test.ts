// The manual's links, and its examples of the command. docs.integration.test.ts compiles its programs.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { imf, ROOT } from './support/command.js';
import { blocks, PAGES } from './support/manual.js';

test('the examples of the command are found', () => expect(blocks('console')).not.toEqual([]));

test.each(blocks('console').map((block) => /^\$ imf (.*)\n([\s\S]*)/.exec(block).slice(1)))(
  'imf %s prints what is shown',
  (args, output) => {
    expect(imf(args.split(' ')).out).toBe(output);
  },
);

test('each link leads to a file', () => {
  const targets = PAGES.flatMap(([path, text]) =>
    Array.from(text.matchAll(/\]\((?!https:)([^)#]+)/g), ([, target]) => join(ROOT, dirname(path), target)),
  );
  expect(targets.length).toBeGreaterThan(20);
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
