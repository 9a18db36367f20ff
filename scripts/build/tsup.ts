import { appendFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import type { Options } from 'tsup';
import { keepConstants } from './keep-constants.js';
import { writeLicences } from './licences.js';

const ESM_ONLY = /^(@exodus\/bytes|parse5|css-select|css-what|nth-check|mime$)/;

/** Jest and older versions of Node cannot require ESM, so CommonJS gets a copy of these, with their licences. */
const esmOnlyBundledInCommonJs: Plugin = {
  name: 'esm-only-bundled-in-commonjs',
  setup(build) {
    const isCommonJs = build.initialOptions.define?.TSUP_FORMAT === '"cjs"';
    const bundled = new Set<string>();
    build.onResolve({ filter: ESM_ONLY }, ({ path }) => (isCommonJs ? undefined : { path, external: true }));
    build.onLoad({ filter: /node_modules/ }, ({ path }) => void bundled.add(path));
    build.onEnd(() => writeLicences(bundled));
  },
};

/** `require('postal-mime')` gives the class itself, which also holds the other exports. */
const classAsCommonJsExport: NonNullable<Options['plugins']>[number] = {
  name: 'class-as-commonjs-export',
  buildEnd({ writtenFiles }) {
    const file = writtenFiles.find(({ name }) => name.endsWith('postal-mime.cjs'));
    if (file)
      appendFileSync(file.name, 'module.exports = Object.assign(exports.default, exports, { __esModule: true });\n');
  },
};

/** How every library is built. Entries share chunks, so that each class exists once in CommonJS too. */
export function library(entry: Record<string, string>): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    platform: 'neutral',
    dts: true,
    splitting: true,
    // Without this, tsup turns chunks into CommonJS with a tool that rewrites `??` and `?.` as slow calls.
    treeshake: true,
    // A JSON module cannot be imported in the same way everywhere.
    noExternal: [ESM_ONLY, 'tlds'],
    esbuildPlugins: [esmOnlyBundledInCommonJs],
    plugins: [keepConstants({ minify: false }), classAsCommonJsExport],
    clean: true,
  };
}
