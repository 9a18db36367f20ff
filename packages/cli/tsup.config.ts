import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Plugin } from 'esbuild';
import { defineConfig } from 'tsup';
import { keepConstants } from '../../scripts/build/keep-constants.js';
import { writeLicences } from '../../scripts/build/licences.js';

function writeLicencesOfBundle(): void {
  writeLicences(Object.keys(JSON.parse(readFileSync('dist/metafile-cjs.json', 'utf8')).inputs));
  rmSync('dist/metafile-cjs.json');
}

/** The tables of the East Asian charsets stay a file of their own, which loads only for mail that needs it. */
const charsetTablesApart: Plugin = {
  name: 'charset-tables-apart',
  setup(build) {
    let tables = '';
    build.onResolve({ filter: /multi-byte\.encodings\.json$/ }, ({ path, resolveDir }) => {
      tables = join(resolveDir, path);
      return { path, external: true };
    });
    build.onEnd(() => cpSync(tables, join('dist', basename(tables))));
  },
};

// Everything is bundled, as minified CommonJS with a chunk for each dynamic import: finding and compiling modules is
// most of the time that a short command takes.
export default defineConfig({
  entry: {
    imf: 'src/imf.ts',
    'charset-detector': 'src/input/charset-detector.ts',
    'index-worker': 'src/stores/sqlite/index-worker.ts',
    body: 'src/entries/body.ts',
    bounce: 'src/entries/bounce.ts',
    outlook: 'src/entries/outlook.ts',
  },
  format: 'cjs',
  target: 'node20',
  noExternal: [/.*/],
  splitting: true,
  // Without this, tsup turns chunks into CommonJS with a tool that rewrites `??` and `?.` as slow calls.
  treeshake: true,
  plugins: [keepConstants({ minify: true })],
  removeNodeProtocol: false,
  esbuildPlugins: [charsetTablesApart],
  loader: { '.css': 'text' },
  metafile: true,
  clean: true,
  async onSuccess() {
    writeLicencesOfBundle();
    writeFileSync('dist/imf.1', execFileSync(process.execPath, ['dist/imf.cjs', 'man']));
  },
});
