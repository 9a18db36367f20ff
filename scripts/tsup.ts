import type { Options } from 'tsup';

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
    clean: true,
  };
}
