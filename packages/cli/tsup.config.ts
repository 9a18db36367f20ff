import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Plugin } from 'esbuild';
import { defineConfig } from 'tsup';

/** Bundled code keeps its licence. */
function writeLicences(): void {
  const { inputs } = JSON.parse(readFileSync('dist/metafile-cjs.json', 'utf8'));
  const folders = Object.keys(inputs).flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
  });
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n\n'));
  rmSync('dist/metafile-cjs.json');
}

/** Each is a bundle of its own, which a dynamic import loads. */
const ENTRIES = {
  imf: 'src/imf.ts',
  others: 'src/commands/others.ts',
  csv: 'src/commands/csv.ts',
  html: 'src/output/html.ts',
};

/** Keeps what few runs need from loading at the start: those bundles, the East Asian charsets and child_process. */
const onDemand: Plugin = {
  name: 'on-demand',
  setup(build) {
    build.onResolve({ filter: /^\..*\.js$/ }, ({ path, kind }) =>
      kind === 'dynamic-import' ? { path: `./${basename(path, '.js')}.cjs`, external: true } : undefined,
    );
    let tables = '';
    build.onResolve({ filter: /multi-byte\.encodings\.json$/ }, ({ path, resolveDir }) => {
      tables = join(resolveDir, path);
      return { path, external: true };
    });
    build.onEnd(() => cpSync(tables, join('dist', basename(tables))));
    build.onResolve({ filter: /child_process$/, namespace: 'file' }, ({ path }) => ({ path, namespace: 'on-demand' }));
    build.onLoad({ filter: /./, namespace: 'on-demand' }, () => ({
      contents: "exports.spawn = (...args) => require('child_process').spawn(...args);",
    }));
  },
};

// Everything is bundled, as minified CommonJS: finding and compiling modules is most of the time that a short
// command takes. The @imf packages stay dependencies so that a release of theirs releases this one.
export default defineConfig({
  entry: ENTRIES,
  format: 'cjs',
  target: 'node20',
  noExternal: [/.*/],
  esbuildOptions(options) {
    options.supported = { 'dynamic-import': false };
  },
  minify: true,
  removeNodeProtocol: false,
  esbuildPlugins: [onDemand],
  metafile: true,
  clean: true,
  onSuccess: async () => writeLicences(),
});
