// Builds the site into site/dist, which any static server can host. With `--serve`, it then serves it on this machine.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';
import { buildPlayground } from '../scripts/playground.js';
import { ROOT } from './contents.js';
import { writeForLanguageModels } from './llms.js';
import { copyPages } from './pages.js';

const SITE = join(ROOT, 'site');
export const OUTPUT = join(SITE, 'dist');

function installTools(): void {
  const [lock, installed] = [join(SITE, 'package-lock.json'), join(SITE, 'node_modules/.imf-install')];
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(lock))) return;
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: SITE, stdio: ['ignore', 2, 2] });
  cpSync(lock, installed);
}

function node(...args: string[]): void {
  // A test runner sets NODE_ENV, and Vue would then be built for development.
  execFileSync(process.execPath, args, {
    cwd: SITE,
    env: { ...process.env, NODE_ENV: 'production' },
    stdio: ['ignore', 2, 2],
  });
}

/** VitePress fails on a link to a page that does not exist. */
export async function buildSite(): Promise<void> {
  installTools();
  const pages = join(SITE, 'pages');
  rmSync(pages, { recursive: true, force: true });
  copyPages(pages);
  node('--import', 'tsx', 'reference.mjs', join(pages, 'reference'));
  node('node_modules/vitepress/bin/vitepress.js', 'build');
  await buildPlayground(join(OUTPUT, 'playground'));
  writeForLanguageModels(OUTPUT);
}

export async function serveSite(): Promise<{ url: string; stop(): Promise<void> }> {
  const server = await context({});
  const { port } = await server.serve({ host: '127.0.0.1', servedir: OUTPUT });
  return { url: `http://127.0.0.1:${port}/`, stop: () => server.dispose() };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await buildSite();
  console.log(
    process.argv.includes('--serve') ? `The manual is at ${(await serveSite()).url}` : 'The site is in site/dist.',
  );
}
