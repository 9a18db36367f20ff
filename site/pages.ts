// Copies the Markdown files and their images to where VitePress reads them.
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PAGES, pathInSite, ROOT, readPage } from './contents.js';

export function writeFile(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** The site has an outline of its own beside each page, so it needs no list of contents. */
const forSite = (text: string): string =>
  text
    .replace(/^## Contents\n\n(?:- .*\n)+/m, '')
    .replace(/^<!--.*-->$/gm, '')
    .replace(/(?<=\]\()[^)]+/g, (target) => (target === 'LICENSE' ? 'licence.md' : pathInSite(target)));

export function copyPages(folder: string): void {
  for (const path of PAGES) writeFile(join(folder, pathInSite(path)), forSite(readPage(path)));
  writeFile(join(folder, 'licence.md'), `# Licence\n\n${readPage('LICENSE')}`);
  for (const name of readdirSync(join(ROOT, 'docs'))) {
    if (name.endsWith('.png')) cpSync(join(ROOT, 'docs', name), join(folder, 'docs', name));
  }
}
