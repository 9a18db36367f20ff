import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';

export function launchChromium(): Promise<Browser> {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  assert(executablePath, 'Put chromium on PATH, or set CHROMIUM to a Chromium or Chrome executable.');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/** Where screenshots are saved, if anywhere. */
export const screenshotFolder = process.env.IMF_SCREENSHOTS;

export async function photograph(page: Page, name: string): Promise<void> {
  if (screenshotFolder) await page.screenshot({ path: join(screenshotFolder, `${name}.png`) });
}

/** Collects errors, dialogs, and requests for anything but the page's own files. */
export function watchForProblems(page: Page, ownUrls: string): string[] {
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('dialog', (dialog) => problems.push(dialog.message()) && dialog.dismiss());
  page.on('console', (entry) => entry.type() === 'error' && problems.push(entry.text()));
  page.on(
    'request',
    (request) => [ownUrls, 'data:'].some((start) => request.url().startsWith(start)) || problems.push(request.url()),
  );
  return problems;
}
