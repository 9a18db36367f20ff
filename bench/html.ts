// The speed of @imf/body beside its peers, on public templates and on the HTML of SpamAssassin. Our time includes parsing
// the message, and the peers are given its HTML. `--release` races the latest release in place of the peers.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildRelease, type Library, loadBuild, RELEASES } from '../scripts/compatibility/builds.js';
import { imf } from './built.js';
import { spamAssassin } from './corpus.js';
import { htmlToText, sanitizeHtml, turndown } from './peers.js';
import { row, type Work } from './race.js';

const PEERS = {
  textOf: { 'html-to-text': htmlToText },
  htmlOf: { 'sanitize-html': sanitizeHtml },
  markdownOf: { turndown },
};

/** The templates are few, so each round reads them again and again, to about the size of the other set. */
const TEMPLATE_REPEATS = 50;

function templates(): string[] {
  if (!process.env.IMF_REFERENCE_DIR) {
    console.error('The templates are skipped: IMF_REFERENCE_DIR is not set.');
    return [];
  }
  const folder = join(process.env.IMF_REFERENCE_DIR, 'corpus/html-templates');
  const names = readdirSync(folder).filter((name) => name.endsWith('.html'));
  return names.flatMap((name) => Array<string>(TEMPLATE_REPEATS).fill(readFileSync(join(folder, name), 'utf8')));
}

const SETS = {
  templates: templates(),
  SpamAssassin: spamAssassin().flatMap(({ bytes }) => imf.parseMessage(bytes).html || []),
};

const release = process.argv.includes('--release') && (await loadBuild(buildRelease(RELEASES[RELEASES.length - 1])));

function workOf(library: Library, name: keyof typeof PEERS, bodies: string[]): Work {
  const sources = bodies.map((html) => Buffer.from(`Content-Type: text/html; charset=utf-8\n\n${html}`));
  return () => {
    for (const source of sources) library[name](library.parseMessage(source));
  };
}

for (const [set, bodies] of Object.entries(SETS).filter(([, { length }]) => length)) {
  const megabytes = bodies.reduce((sum, html) => sum + Buffer.byteLength(html), 0) / 1e6;
  const rate = (ms: number): string => `${((megabytes / ms) * 1000).toFixed(1)} MB/s`;
  console.log(`${set}: ${bodies.length} bodies, ${megabytes.toFixed(1)} MB`);
  for (const name of ['textOf', 'htmlOf', 'markdownOf'] as const) {
    const entrants: Record<string, Work> = { imf: workOf(imf, name, bodies) };
    if (release) entrants.release = workOf(release.library, name, bodies);
    else
      for (const [peer, convert] of Object.entries(PEERS[name]))
        entrants[peer] = () => bodies.map((html) => convert(html));
    await row(`${name}, ${set}`, rate, entrants, 5);
  }
}
