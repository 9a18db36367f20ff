import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import tsconfig from './tsconfig.json' with { type: 'json' };

// Tests run on the source, through the paths that the compiler uses.
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)),
}));

if (!process.env.IMF_REFERENCE_DIR) {
  console.warn('IMF_REFERENCE_DIR is not set, so the suites on the specifications and outside corpora are skipped.');
}

export default defineConfig({
  resolve: { alias },
  test: { include: ['packages/*/src/**/*.test.ts', 'test/**/*.test.ts'], testTimeout: 120_000 },
});
