// Checks in Chromium that `htmlOf` is safe and faithful. `--screenshots FOLDER` also saves pictures. Run it after a build.
import { checkFaithfulHtml } from './browser/faithful-html.js';
import { launchChromium, screenshotFolder } from './browser/launch.js';
import { checkSafeHtml } from './browser/safe-html.js';
import { buildRelease, loadBuild, WORKING_TREE } from './compatibility/builds.js';

/** Its parser and the browser's build different trees from misnested lists. */
const LEAKING_RELEASE = 'c9347d8';

const { library } = await loadBuild(WORKING_TREE);
const leaking = await loadBuild(buildRelease(LEAKING_RELEASE));
const browser = await launchChromium();
try {
  await checkSafeHtml(browser, library, leaking.library);
  await checkFaithfulHtml(browser, library, screenshotFolder);
} finally {
  await browser.close();
}
