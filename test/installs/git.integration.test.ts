// These use the last commit, and not the working tree.
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith, ROOT } from '../support/command.js';
import { blocks, PAGES, promisedOutput } from '../support/manual.js';
import { APPLICATIONS, applicationProgram, compatProgram, messageProgram } from './programs.js';
import { checkCommand, checkProgram, manifest, pnpm, project, run } from './project.js';

/** The examples of the root README run as written, in a folder that has only what its install line gives. */
function checkReadme(folder: string): void {
  const readme = PAGES.filter(([path]) => path === 'README.md');
  const [program] = blocks('js', readme);
  writeFileSync(join(folder, 'try.mjs'), program);
  expect(run(folder, process.execPath, 'try.mjs')).toBe(promisedOutput(program));
  const script = blocks('sh', readme).find((block) => block.startsWith('npx imf'));
  expect(run(folder, 'sh', '-ec', script)).toMatch(/^Subject: Lunch$[\s\S]*^\w{10} .* Lunch$/m);
  expect(readdirSync(join(folder, 'Archive'))).toContain('index.html');
}

test('an install from git gives @imf/all and imf', () => {
  const folder = project(`git+${pathToFileURL(ROOT)}`, '@types/node@20');
  checkProgram(folder, compatProgram('@imf/all'));
  checkProgram(
    folder,
    messageProgram(() => '@imf/all'),
  );
  checkProgram(folder, applicationProgram('all', 'all', Object.values(APPLICATIONS).join(' && ')));
  checkCommand(folder);
  checkReadme(folder);
});

test('changeset version raises the versions that a changeset names', () => {
  const clone = folderWith();
  run(clone, 'git', 'clone', '--quiet', ROOT, '.');
  const versions = () =>
    ['packages/lexer', 'packages/address', 'packages/cli', '.'].map((folder) => manifest(join(clone, folder)).version);
  for (const name of readdirSync(join(clone, '.changeset')))
    if (name.endsWith('.md')) rmSync(join(clone, '.changeset', name));
  writeFileSync(join(clone, '.changeset/trial.md'), "---\n'@imf/address': minor\n'@imf/all': minor\n---\n\nA trial.\n");
  const before = versions();
  run(clone, process.execPath, join(ROOT, 'node_modules/@changesets/cli/bin.js'), 'version');
  expect(versions().map((version, index) => version !== before[index])).toEqual([false, true, false, true]);
});

test('a dry run publishes the command and @imf/all, and no private package', () => {
  const output = pnpm(ROOT, 'publish', '--recursive', '--force', '--dry-run', '--no-git-checks', '--access', 'public');
  expect(output).toContain('@imf/cli');
  expect(output).toContain('@imf/all');
  expect(output).not.toContain('@imf/pages');
});
