// What the site has, and where. A README is the index of its folder, and every other page keeps its path.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const guide = (...names: string[]): string[] => names.map((name) => `docs/${name}.md`);
const manuals = (...names: string[]): string[] => names.map((name) => `packages/${name}/README.md`);

/** The Markdown files under each heading of the menu. */
export const SECTIONS: Record<string, string[]> = {
  Start: ['README.md', ...guide('install', 'migrating')],
  Guide: guide('receiving', 'sending', 'sign-up-form', 'language-model', 'database', 'archives'),
  Packages: manuals('message', 'body', 'address', 'datetime', 'bounce', 'outlook', 'dkim', 'compat', 'lexer', 'cli'),
  'Look up': guide('diagnostics', 'recoveries', 'dialects', 'limits', 'performance', 'accuracy'),
  Project: ['CONTRIBUTING.md', ...guide('architecture'), 'SECURITY.md'],
};

export const PAGES = Object.values(SECTIONS).flat();

const { paths } = JSON.parse(readFileSync(join(ROOT, 'tsconfig.json'), 'utf8')).compilerOptions;

/** The source file of each public import. The main entry of @imf/compat is that for mailparser again. */
export const ENTRY_POINTS: Record<string, string> = Object.fromEntries(
  Object.entries<string[]>(paths)
    .filter(([name]) => !/^@imf\/(pages\/|compat$)|\/internal$/.test(name))
    .map(([name, [path]]) => [name, path.replace('./', '')]),
);

export const readPage = (path: string): string => readFileSync(join(ROOT, path), 'utf8');

export const titleOf = (path: string): string => /^# (.*)/.exec(readPage(path))?.[1] ?? path;

export const pathInSite = (path: string): string => path.replace(/README\.md(?=$|#)/, 'index.md');

/** The anchor of a heading as GitHub and npm make it, so that one link works everywhere. */
export const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

/** The path under which it is published, such as `/imf/`. */
export const BASE = process.env.IMF_SITE_BASE ?? '/';
