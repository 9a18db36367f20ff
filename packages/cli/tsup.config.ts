import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

/** Bundled code keeps its licence. */
function writeLicences(): void {
  const { inputs } = JSON.parse(readFileSync('dist/metafile-cjs.json', 'utf8'));
  const folders = Object.keys(inputs).flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
  });
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n\n'));
  rmSync('dist/metafile-cjs.json');
}

// Everything is bundled, as CommonJS in chunks that load on demand: finding and loading modules is most of the time
// that a short command takes. The @imf packages stay dependencies so that a release of theirs releases this one.
export default defineConfig({
  entry: { imf: 'src/imf.ts' },
  format: 'cjs',
  target: 'node20',
  noExternal: [/.*/],
  splitting: true,
  metafile: true,
  clean: true,
  onSuccess: async () => writeLicences(),
});
