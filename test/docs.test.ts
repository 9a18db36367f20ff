// The examples of the manual are compiled against the built packages and run.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, imf, ROOT } from './support/command.js';

const names = (folder) => readdirSync(join(ROOT, folder));
const PAGES = [
  ...['README.md', 'CONTRIBUTING.md', 'SECURITY.md'],
  ...names('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
  ...names('packages').map((name) => `packages/${name}/README.md`),
].map((path) => [path, readFileSync(join(ROOT, path), 'utf8')]);

const blocks = (language) =>
  PAGES.flatMap(([, text]) =>
    Array.from(text.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g')), ([, code]) => code),
  );

// A stand-in, since the example must not send mail. `pnpm compare:writing` tries the real one.
const NODEMAILER = {
  'node_modules/nodemailer/package.json': '{ "main": "index.js" }',
  'node_modules/nodemailer/index.js': 'exports.createTransport = () => ({ sendMail() {} });',
  'node_modules/nodemailer/index.d.ts':
    'export function createTransport(options: object): { sendMail(mail: { envelope: { from: string; to: string[] }; raw: Buffer }): Promise<void> };',
};

test('each TypeScript example compiles, and prints what it says', () => {
  const examples = blocks('ts');
  const cwd = folderWith({
    ...NODEMAILER,
    ...Object.fromEntries(examples.map((code, index) => [`${index}.mts`, code])),
  });
  symlinkSync(join(ROOT, 'packages'), join(cwd, 'node_modules/@imf'), 'junction');
  symlinkSync(join(ROOT, 'node_modules/@types'), join(cwd, 'node_modules/@types'), 'junction');
  symlinkSync(join(ROOT, 'node_modules/mailauth'), join(cwd, 'node_modules/mailauth'), 'junction');
  cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
  const flags = [
    '--strict',
    '--skipLibCheck',
    '--target',
    'es2022',
    '--module',
    'node16',
    ...examples.map((_, index) => `${index}.mts`),
  ];
  expect(
    spawnSync(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags], { cwd, encoding: 'utf8' }),
  ).toMatchObject({ stdout: '', status: 0 });
  expect(examples.length).toBeGreaterThan(10);
  for (const [index, code] of examples.entries()) {
    const printed = execFileSync(process.execPath, [`${index}.mjs`], {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, FORCE_COLOR: '0' },
    });
    expect(printed, code).toBe(Array.from(code.matchAll(/\/\/ → (.*\n)/g), ([, line]) => line).join(''));
  }
});

test.each(blocks('console').map((block) => /^\$ imf (.*)\n([\s\S]*)/.exec(block).slice(1)))(
  'imf %s prints what is shown',
  (args, output) => {
    expect(imf(args.split(' ')).out).toBe(output);
  },
);

test('each link leads to a file', () => {
  const targets = PAGES.flatMap(([path, text]) =>
    Array.from(text.matchAll(/\]\((?!https:)([^)#]+)/g), ([, target]) => join(ROOT, dirname(path), target)),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
