import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** Bundled code keeps its licence. `files` are the paths of what went into the bundles. */
export function writeLicences(files: Iterable<string>): void {
  const folders = [...files].flatMap((file) => /^.*node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(file)?.[0] ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
  });
  if (!notices.length) return;
  mkdirSync('dist', { recursive: true });
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n\n'));
}
