// `npm run check:release`: the tests against each release. `--values` then lists each result that differs from the
// latest release's, on the corpora and on `--runs` generated fields.
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { buildRelease, loadBuild, RELEASES, WORKING_TREE } from './compatibility/builds.js';
import { compareValues } from './compatibility/values.js';

const { values: flags } = parseArgs({
  options: { values: { type: 'boolean' }, runs: { type: 'string', default: '100000' } },
});

const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'integration', 'test/releases'];
if (spawnSync(process.execPath, vitest, { cwd: WORKING_TREE, stdio: 'inherit' }).status !== 0) process.exitCode = 1;

if (flags.values) {
  const latest = await loadBuild(buildRelease(RELEASES[RELEASES.length - 1]));
  if (await compareValues(latest, await loadBuild(WORKING_TREE), Number(flags.runs))) process.exitCode = 1;
}
