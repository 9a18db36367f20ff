import { cpSync } from 'node:fs';
import { library } from './scripts/tsup.js';

// The libraries are bundled from source and the command is copied in, so that a git install needs no @imf package.
export default {
  ...library({ index: 'src/index.ts', mbox: 'src/mbox.ts' }),
  onSuccess: async () => cpSync('packages/cli/dist', 'dist/cli', { recursive: true }),
};
