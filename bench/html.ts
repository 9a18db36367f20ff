// The speed of @imf/body on the HTML of the SpamAssassin mail, beside the latest release's.
import { buildRelease, type Library, loadBuild, RELEASES } from '../scripts/compatibility/builds.js';
import { imf } from './built.js';
import { spamAssassin } from './corpus.js';
import { row } from './race.js';

const { library: release } = await loadBuild(buildRelease(RELEASES[RELEASES.length - 1]));

const sources = spamAssassin().flatMap(({ bytes }) => {
  const { html } = imf.parseMessage(bytes);
  return html ? Buffer.from(`Content-Type: text/html; charset=utf-8\n\n${html}`) : [];
});
const megabytes = sources.reduce((sum, { length }) => sum + length, 0) / 1e6;
const rate = (ms: number): string => `${((megabytes / ms) * 1000).toFixed(1)} MB/s`;

console.log(`${sources.length} bodies, ${megabytes.toFixed(1)} MB`);
for (const name of ['htmlOf', 'textOf', 'markdownOf'] as const) {
  const work = (library: Library) => (): void => {
    for (const source of sources) library[name](library.parseMessage(source));
  };
  await row(name, rate, name in release ? { imf: work(imf), release: work(release) } : { imf: work(imf) }, 3);
}
