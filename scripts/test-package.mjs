// `npm run test:package -- NAME [VITEST ARGUMENTS]`: the quick tests of one package.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { build, install, TARGETS } from './build/workspace.mjs';

const [given = '', ...args] = process.argv.slice(2);
const name = given.replace('@imf/', '');
const names = readdirSync('packages').filter((folder) =>
  readdirSync(`packages/${folder}/src`, { recursive: true, encoding: 'utf8' }).some((file) =>
    file.endsWith('.test.ts'),
  ),
);

if (!names.includes(name)) {
  console.error(`Usage: npm run test:package -- NAME, where NAME is one of ${names.join(', ')}`);
  process.exit(2);
}

// A library's tests run on its source. Only the command's tests start a built program.
if (name === 'cli') build(TARGETS.command);
else install();

const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'quick', `packages/${name}/`, ...args];
process.exitCode = spawnSync(process.execPath, vitest, { stdio: 'inherit' }).status ?? 1;
