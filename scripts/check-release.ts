// Checks the working tree against each release. `--values` also lists each result that differs from the latest one's,
// on the corpora and on `--runs` generated fields. Run it after a build.
import { parseArgs } from 'node:util';
import { buildRelease, loadBuild, RELEASES, WORKING_TREE } from './compatibility/builds.js';
import { checkStores } from './compatibility/stores.js';
import { listSurface } from './compatibility/surface.js';
import { compareValues } from './compatibility/values.js';

const { values: flags } = parseArgs({
  options: { values: { type: 'boolean' }, runs: { type: 'string', default: '100000' } },
});

const current = await loadBuild(WORKING_TREE);
const surface = listSurface(current);

for (const commit of RELEASES) {
  const release = await loadBuild(buildRelease(commit));
  const promised = [...listSurface(release)];
  const problems = [
    ...promised.filter((name) => !surface.has(name)).map((name) => `${name} is gone`),
    ...(await checkStores(release, current)),
  ];
  for (const problem of problems) console.error(`Release ${commit}: ${problem}`);
  if (problems.length) process.exitCode = 1;
  else console.log(`All ${promised.length} names of release ${commit} exist, and what it stored opens whole.`);

  const comparesValues = flags.values && commit === RELEASES.at(-1);
  if (comparesValues && (await compareValues(release, current, Number(flags.runs)))) process.exitCode = 1;
}
