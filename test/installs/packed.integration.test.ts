import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ADDRESS_PROGRAM, APPLICATIONS, applicationProgram, compatProgram, messageProgram } from './programs.js';
import { checkCommand, checkProgram, PACKAGES, project, run, usePacked } from './project.js';

const tarball = usePacked();

test('publint and arethetypeswrong find nothing', () => {
  const tools = project('publint@0.3', '@arethetypeswrong/cli@0.18');
  for (const name of [...PACKAGES, 'all']) {
    run(tools, 'npx', 'publint', '--strict', tarball(name));
    if (name !== 'cli') run(tools, 'npx', 'attw', tarball(name));
  }
});

test('@imf/address needs only the lexer', () => {
  checkProgram(project(tarball('lexer'), tarball('address')), ADDRESS_PROGRAM);
});

test('the packages work from ESM, CommonJS and TypeScript, and each has a README and a licence', () => {
  const folder = project(...PACKAGES.map(tarball));
  checkProgram(
    folder,
    messageProgram((name) => `@imf/${name}`),
  );
  const files = PACKAGES.flatMap((name) => [`${name}/README.md`, `${name}/LICENSE`]);
  expect(files.filter((file) => !existsSync(join(folder, 'node_modules/@imf', file)))).toEqual([]);
});

test('the command needs no other package', () => checkCommand(project(tarball('cli'))));

test('@imf/compat works from ESM, CommonJS and TypeScript', () => {
  checkProgram(project(...PACKAGES.map(tarball), '@types/node@20'), compatProgram('@imf/compat'));
});

test.each(Object.entries(APPLICATIONS))('@imf/%s works without the other packages above the core', (name, truth) => {
  const folder = project(...['lexer', 'address', 'datetime', 'message', name].map(tarball));
  checkProgram(folder, applicationProgram(name, 'message', truth));
});
