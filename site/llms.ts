// llms.txt, which tells a language model where the manual's pages are as plain Markdown.
import { join } from 'node:path';
import { BASE, PAGES, readPage, SECTIONS, titleOf } from './contents.js';
import { writeFile } from './pages.js';

/** The first paragraph, on one line and without its links. */
function introductionOf(path: string): string {
  const paragraph = readPage(path)
    .split('\n\n')
    .find((block) => /^[\w[`]/.test(block));
  return (paragraph ?? '').replace(/\[([^\]]+)\]\([^)]+\)/g, '$1').replace(/\s+/g, ' ');
}

const entryOf = (path: string): string =>
  `- [${titleOf(path)}](${BASE}${path}): ${introductionOf(path).split(/(?<=\.) /)[0]}`;

export function writeForLanguageModels(folder: string): void {
  const sections = Object.entries(SECTIONS).map(
    ([heading, paths]) => `## ${heading}\n\n${paths.map(entryOf).join('\n')}\n`,
  );
  writeFile(join(folder, 'llms.txt'), [`# imf\n\n> ${introductionOf('README.md')}\n`, ...sections].join('\n'));
  for (const path of PAGES) writeFile(join(folder, path), readPage(path));
}
