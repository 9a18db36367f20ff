import { cpSync } from 'node:fs';
import { library } from './scripts/build/tsup.js';

const PUBLIC = Object.fromEntries(
  ['index', 'mbox', 'stream', 'mailparser', 'postal-mime'].map((name) => [name, `src/${name}.ts`]),
);

/** As entries, the packages get chunks of their own, which a user's bundler leaves out whole. */
const PACKAGES = Object.fromEntries(
  ['lexer', 'address', 'datetime', 'message', 'body', 'bounce', 'dkim', 'outlook'].map((name) => [
    `packages/${name}`,
    `packages/${name}/src/index.ts`,
  ]),
);

// The libraries are bundled from source and the command is copied in, so that a git install needs no @imf package.
export default {
  ...library({ ...PUBLIC, ...PACKAGES }),
  dts: { entry: PUBLIC },
  onSuccess: async () => cpSync('packages/cli/dist', 'dist/cli', { recursive: true }),
};
