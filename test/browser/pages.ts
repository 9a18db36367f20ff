import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium, watchForProblems } from '../support/chromium.js';

/** Starts Chromium for a file's tests. Gives a function that opens a page for one test. */
export function useChromium() {
  let browser = null;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());
  return async (options = {}) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options });
    onTestFinished(() => page.close());
    return page;
  };
}

/** Fails the test if the page has an error or a dialog, or asks for anything but its own files. */
export function forbidProblems(page, ownUrls) {
  const problems = watchForProblems(page, ownUrls);
  onTestFinished(() => expect(problems).toEqual([]));
}
