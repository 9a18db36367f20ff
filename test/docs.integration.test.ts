// The examples of the manual are compiled against the built packages and run.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, ROOT } from './support/command.js';
import { blocks, promisedOutput } from './support/manual.js';

/** Compiles programs against the built packages, runs them, and gives what each prints. */
function compileAndRun(programs) {
  const files = programs.map((_, index) => `${index}.mts`);
  const cwd = folderWith({
    ...Object.fromEntries(files.map((file, index) => [file, programs[index]])),
    'node_modules/.keep': '',
  });
  symlinkSync(join(ROOT, 'packages'), join(cwd, 'node_modules/@imf'), 'junction');
  for (const name of ['@types', 'nodemailer', 'openpgp', 'postal-mime', 'smtp-server']) {
    symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name), 'junction');
  }
  cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
  const flags = ['--strict', '--skipLibCheck', '--target', 'es2022', '--module', 'node16', '--types', 'node', ...files];
  const tsc = spawnSync(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags], {
    cwd,
    encoding: 'utf8',
  });
  expect(tsc).toMatchObject({ stdout: '', status: 0 });
  const options = { cwd, encoding: 'utf8', env: { ...process.env, FORCE_COLOR: '0' } };
  return programs.map((_, index) => execFileSync(process.execPath, [`${index}.mjs`], options));
}

test('each TypeScript example compiles, and prints what it says', () => {
  const examples = blocks('ts');
  expect(examples.length).toBeGreaterThan(10);
  for (const [index, printed] of compileAndRun(examples).entries()) {
    expect.soft(printed, examples[index]).toBe(promisedOutput(examples[index]));
  }
});

test("each row of the tables for moving to imf's API compiles and runs, on a message with no date too", () => {
  const tables = readFileSync(join(ROOT, 'docs/migrating.md'), 'utf8');
  const cells = Array.from(tables.matchAll(/^\| [^|]+ \| ([^|]+) \|/gm), ([, cell]) => cell);
  const rows = cells.filter((cell) => cell !== 'imf' && cell !== '---').map((cell) => /^`(.*)`$/.exec(cell)[1]);
  const program = `import { readFile } from 'node:fs/promises';
    import { displayAddresses, parseAddressList, parseMailbox } from '@imf/address';
    import { htmlOf, textOf } from '@imf/body';
    import { decodeEncodedWords, tokenize } from '@imf/lexer';
    import { composeMessage, createDeliveries, parseMessage, readMessage, safeFileName, toDate } from '@imf/message';
    const [path, text, draft] = ['examples/hello.eml', 'Ann <ann@example.org>', { from: 'a@example.org', to: 'b@example.net' }];
    const bytes = await readFile(path);
    let count = 0;
    for (const message of [parseMessage(bytes), parseMessage(bytes).withoutField('Date')]) {
      const [attachment] = message.attachments;
      ${rows.map((row) => `{ const stream = new Blob([bytes]).stream(); void (${row}); count++; }`).join('\n')}
    }
    console.log(count);`;
  expect(rows.length).toBeGreaterThan(35);
  expect(compileAndRun([program])).toEqual([`${2 * rows.length}\n`]);
});

test('a program that is typed against a peer compiles with only its import changed', () => {
  const program = `import type * as Theirs from 'mailparser';
    import type TheirPostalMime from 'postal-mime';
    import * as ours from '@imf/compat/mailparser';
    import PostalMime from '@imf/compat/postal-mime';
    const simpleParser: typeof Theirs.simpleParser = ours.simpleParser;
    const streamed = new ours.MailParser().on('data', (data: Theirs.AttachmentStream | Theirs.MessageText) => data.type);
    const parse: typeof TheirPostalMime.parse = PostalMime.parse;
    type Names = [ours.ParsedMail, ours.Attachment, ours.AddressObject, ours.EmailAddress, ours.Headers, ours.HeaderLines, ours.HeaderValue, ours.StructuredHeader, ours.Source, ours.SimpleParserOptions];
    const same = (mail: Theirs.ParsedMail): Names[0] => mail;
    console.log(same(await simpleParser('Subject: a')).subject, (await parse('Subject: b')).subject);`;
  expect(compileAndRun([program])).toEqual(['a b\n']);
});
