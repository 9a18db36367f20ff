// The pages of the manual, each as its path and its text, and their blocks of code.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './command.js';

const names = (folder) => readdirSync(join(ROOT, folder));
export const PAGES = [
  ...['README.md', 'CONTRIBUTING.md', 'SECURITY.md'],
  ...names('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
  ...names('packages').map((name) => `packages/${name}/README.md`),
].map((path) => [path, readFileSync(join(ROOT, path), 'utf8')]);

export const blocks = (language, pages = PAGES) =>
  pages.flatMap(([, text]) =>
    Array.from(text.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g')), ([, code]) => code),
  );

/** What the comments `// → text` of an example say that it prints. */
export const promisedOutput = (example) => Array.from(example.matchAll(/\/\/ → (.*\n)/g), ([, line]) => line).join('');
