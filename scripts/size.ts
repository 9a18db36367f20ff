// Checks what an import costs in a browser bundle, minified and gzipped. Run it after a build.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const BUDGETS = [
  ['parseAddressList', 'address', 10_000],
  ['parseDateTime', 'datetime', 8000],
  ['parseMessage', 'message', 36_000],
] as const;

for (const [name, folder, budget] of BUDGETS) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from '@imf/${folder}';`, resolveDir: 'packages/cli' },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents).length;
  console.log(`${name}: ${size} of ${budget} bytes${size > budget ? ', too large' : ''}`);
  if (size > budget) process.exitCode = 1;
}
