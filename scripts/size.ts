// Checks what an import costs in a browser bundle, minified and gzipped. Run it after a build.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** Past a ceiling the check fails, so that growth is a decision. */
const IMPORTS = [
  { name: 'parseAddressList', folder: 'address', ceiling: 15_000 },
  { name: 'parseDateTime', folder: 'datetime', ceiling: 8500 },
  { name: 'parseMessage', folder: 'message', ceiling: 50_500 },
  { name: 'htmlOf', folder: 'body', ceiling: 160_000 },
];

for (const { name, folder, ceiling } of IMPORTS) {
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
  console.log(`${name}: ${size} bytes, of at most ${ceiling}`);
  if (size > ceiling) {
    console.error(`${name} is past its ceiling of ${ceiling} bytes`);
    process.exitCode = 1;
  }
}
