// In watch mode, tests that start a built program get a fresh build before they run again.
import { build, TARGETS } from '../../scripts/build/workspace.mjs';

export default function setup(project) {
  project.onTestsRerun((specifications) => {
    const paths = specifications.map(({ moduleId }) => moduleId);
    if (paths.some((path) => path.endsWith('/test/docs.test.ts'))) build(TARGETS.everything);
    else if (paths.some((path) => path.includes('/packages/cli/'))) build(TARGETS.command);
  });
}
