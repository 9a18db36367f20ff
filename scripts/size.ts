// Checks what an import costs in a browser bundle, minified and gzipped. Run it after a build.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** The targets are missed (docs/performance.md says why). Past a ceiling the check fails, so that growth is a decision. */
const IMPORTS = [
  { name: 'parseAddressList', folder: 'address', target: 10_000, ceiling: 15_000 },
  { name: 'parseDateTime', folder: 'datetime', target: 8000, ceiling: 8500 },
  { name: 'parseMessage', folder: 'message', target: 36_000, ceiling: 50_500 },
];

for (const { name, folder, target, ceiling } of IMPORTS) {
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
  console.log(`${name}: ${size} bytes; the target of ${target} is ${size > target ? 'missed' : 'met'}`);
  if (size > ceiling) {
    console.error(`${name} is past its ceiling of ${ceiling} bytes`);
    process.exitCode = 1;
  }
}
