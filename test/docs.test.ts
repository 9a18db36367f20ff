// The manual's links, and its examples of the command. docs.integration.test.ts compiles its programs.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { anchorOf, PAGES as PAGES_OF_SITE } from '../site/contents.js';
import { imf, ROOT } from './support/command.js';
import { blocks, PAGES } from './support/manual.js';

test('the examples of the command are found', () => expect(blocks('console')).not.toEqual([]));

test.each(blocks('console').map((block) => /^\$ imf (.*)\n([\s\S]*)/.exec(block).slice(1)))(
  'imf %s prints what is shown',
  (args, output) => {
    expect(imf(args.split(' ')).out).toBe(output);
  },
);

const withoutCode = (text) => text.replace(/```[\s\S]*?```/g, '');
const headingsOf = (text) => Array.from(withoutCode(text).matchAll(/^#+ (.*)/gm), ([, heading]) => heading);

test('each link leads to a file, and to a heading in it', () => {
  const links = PAGES.flatMap(([path, text]) =>
    Array.from(withoutCode(text).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g), ([, target, anchor]) => ({
      from: path,
      file: join(ROOT, target ? join(dirname(path), target) : path),
      anchor,
    })),
  );
  const hasAnchor = (file, anchor) => headingsOf(readFileSync(file, 'utf8')).map(anchorOf).includes(anchor);
  expect(links.length).toBeGreaterThan(200);
  expect(links.filter(({ file, anchor }) => !existsSync(file) || (anchor && !hasAnchor(file, anchor)))).toEqual([]);
});

const MANUALS = PAGES.filter(([path]) => /^packages\/(?!pages\/)/.test(path));

test.each(MANUALS)('the contents of %s list its sections in order', (_, text) => {
  const [contents] = /^## Contents\n\n(- .*\n)+/m.exec(text);
  const listed = Array.from(contents.matchAll(/\[([^\]]+)\]/g), ([, heading]) => heading);
  expect(['Contents', ...listed, 'Licence']).toEqual(headingsOf(text).slice(1));
});

test('the site has every page of the manual', () => {
  const paths = PAGES.map(([path]) => path).filter((path) => path !== 'packages/pages/README.md');
  expect(PAGES_OF_SITE.toSorted()).toEqual(paths.toSorted());
});
