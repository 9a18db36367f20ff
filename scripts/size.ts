// Checks what an import costs in a browser bundle, minified and gzipped. Run it after a build.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** Past a ceiling the check fails, so that growth is a decision. */
const IMPORTS = [
  { name: 'isValidAddress', folder: 'address', ceiling: 3000 },
  { name: 'parseAddressList', folder: 'address', ceiling: 15_000 },
  { name: 'parseDateTime', folder: 'datetime', ceiling: 8300 },
  { name: 'parseMessage', folder: 'message', ceiling: 52_000 },
  { name: 'classifyMessage', folder: 'bounce', ceiling: 70_000 },
  { name: 'htmlOf', folder: 'body', ceiling: 160_000 },
];

/** How much more an import may cost from @imf/all. */
const MAX_SURCHARGE = 1.05;

async function sizeOf(names: string, from: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from '${from}';`, resolveDir: 'packages/cli' },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    logLevel: 'error',
  });
  return gzipSync(outputFiles[0].contents).length;
}

for (const { name, folder, ceiling } of IMPORTS) {
  const [size, fromAll] = [await sizeOf(name, `@imf/${folder}`), await sizeOf(name, '../../dist/index.js')];
  console.log(`${name}: ${size} bytes, of at most ${ceiling}, and ${fromAll} from @imf/all`);
  if (size > ceiling || fromAll > size * MAX_SURCHARGE) {
    console.error(`${name} is past its ceiling, or costs over 5% more from @imf/all`);
    process.exitCode = 1;
  }
}

const MAX_DKIM = 8000;
const forDkim =
  (await sizeOf('parseMessage, signDkim, verifyDkim', '../../dist/index.js')) -
  (await sizeOf('parseMessage', '../../dist/index.js'));
console.log(`signDkim and verifyDkim add ${forDkim} bytes to parseMessage, of at most ${MAX_DKIM}`);
if (forDkim > MAX_DKIM) process.exitCode = 1;
