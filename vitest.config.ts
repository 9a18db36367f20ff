import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import tsconfig from './tsconfig.json' with { type: 'json' };

// Tests run on the source, through the paths that the compiler uses.
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)),
}));

const filesEndingIn = (ending: string): string[] =>
  ['packages/*/src', 'scripts', 'test'].map((folder) => `${folder}/**/*${ending}`);

const INTEGRATION_FILES = filesEndingIn('.integration.test.ts');

const COMMAND_SOURCE = fileURLToPath(new URL('packages/cli/src', import.meta.url));

/** The command's tests start the built program and import none of its source, so watch mode is told of the link. */
const commandTests = {
  pattern: /\/packages\/(cli|pages)\/src\/.*(?<!\.test\.ts|\.cases\.json)$/,
  testsToRun: (): string[] =>
    readdirSync(COMMAND_SOURCE, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.test.ts'))
      .map((name) => join(COMMAND_SOURCE, name)),
};

export default defineConfig({
  resolve: { alias },
  test: {
    reporters: ['default', './test/support/skipped-reporter.ts'],
    // Vitest would leave one core free, which on two cores halves its speed.
    maxWorkers: '100%',
    globalSetup: 'test/support/rebuild-on-watch.ts',
    watchTriggerPatterns: [commandTests],
    coverage: { include: ['packages/*/src/**/*.ts'], reporter: ['text-summary', 'html', 'json-summary'] },
    projects: [
      {
        extends: true,
        test: {
          name: 'quick',
          include: filesEndingIn('.test.ts'),
          exclude: INTEGRATION_FILES,
          testTimeout: 120_000,
          // Loading the libraries anew for each file would take most of the time.
          isolate: false,
        },
      },
      {
        extends: true,
        test: { name: 'integration', include: INTEGRATION_FILES, testTimeout: 900_000, hookTimeout: 900_000 },
      },
    ],
  },
});
