// Checks what an import costs in a browser bundle, minified and gzipped.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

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

const MAX_DKIM = 8000;
const ALL = '../../dist/index.js';

test.each(IMPORTS)('$name costs at most $ceiling bytes', async ({ name, folder, ceiling }) => {
  const [size, fromAll] = [await sizeOf(name, `@imf/${folder}`), await sizeOf(name, ALL)];
  console.log(`${name}: ${size} bytes, and ${fromAll} from @imf/all`);
  expect(size).toBeLessThanOrEqual(ceiling);
  expect(fromAll).toBeLessThanOrEqual(size * MAX_SURCHARGE);
});

test(`signDkim and verifyDkim add at most ${MAX_DKIM} bytes to parseMessage`, async () => {
  const added = (await sizeOf('parseMessage, signDkim, verifyDkim', ALL)) - (await sizeOf('parseMessage', ALL));
  console.log(`DKIM adds ${added} bytes`);
  expect(added).toBeLessThanOrEqual(MAX_DKIM);
});
