// The libraries as they are built. With `--portable` they see no Buffer, as in a browser.
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const BUILT = new URL('../dist/index.js', import.meta.url);
const PORTABLE = new URL('../node_modules/.cache/imf-portable.mjs', import.meta.url);

const portable = process.argv.includes('--portable');
if (portable) {
  const files = { entryPoints: [fileURLToPath(BUILT)], outfile: fileURLToPath(PORTABLE) };
  buildSync({
    ...files,
    bundle: true,
    format: 'esm',
    packages: 'external',
    define: { 'globalThis.Buffer': 'undefined' },
  });
}

export const imf: typeof import('../src/index.js') = await import((portable ? PORTABLE : BUILT).href);

export const COMMAND = new URL('../packages/cli/dist/imf.cjs', import.meta.url);
