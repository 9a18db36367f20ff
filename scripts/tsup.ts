import { cpSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import type { Options } from 'tsup';
import { keepConstants } from './keep-constants.js';

const ESM_ONLY = /^@exodus\/bytes/;

/** Jest and older versions of Node cannot require ESM, so CommonJS gets a copy of it, with its licence. */
const esmOnlyBundledInCommonJs: Plugin = {
  name: 'esm-only-bundled-in-commonjs',
  setup(build) {
    const isCommonJs = build.initialOptions.define?.TSUP_FORMAT === '"cjs"';
    let isUsed = false;
    build.onResolve({ filter: ESM_ONLY }, ({ path }) => {
      isUsed = true;
      return isCommonJs ? undefined : { path, external: true };
    });
    build.onEnd(() => {
      if (isCommonJs && isUsed) cpSync('node_modules/@exodus/bytes/LICENSE', 'dist/LICENSE-exodus-bytes.txt');
    });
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
    noExternal: [ESM_ONLY],
    esbuildPlugins: [esmOnlyBundledInCommonJs],
    plugins: [keepConstants({ minify: false })],
    clean: true,
  };
}
