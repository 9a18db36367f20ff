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

const filesEndingIn = (ending: string): string[] =>
  ['packages/*/src', 'scripts', 'test'].map((folder) => `${folder}/**/*${ending}`);

const INTEGRATION_FILES = filesEndingIn('.integration.test.ts');

export default defineConfig({
  resolve: { alias },
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'quick', include: filesEndingIn('.test.ts'), exclude: INTEGRATION_FILES, testTimeout: 120_000 },
      },
      {
        extends: true,
        test: { name: 'integration', include: INTEGRATION_FILES, testTimeout: 900_000, hookTimeout: 900_000 },
      },
    ],
  },
});
