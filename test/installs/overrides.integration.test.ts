// @imf/compat installed under the name mailparser, for a package that depends on that.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/command.js';
import { checkProgram, manifest, run, usePacked } from './project.js';

const tarball = usePacked();

const SMTP_PROGRAM = `const { once } = require('node:events');
const { createTransport } = require('nodemailer');
const tester = require('smtp-tester').init({ host: '127.0.0.1', port: 0 });
const { server, options } = tester.smtpServer;
options.disableReverseLookup = true;
once(server, 'listening').then(async () => {
  const captured = tester.captureOne('bob@example.net');
  const attachments = [{ filename: 'a.csv', content: 'a,b' }];
  await createTransport({ host: '127.0.0.1', port: server.address().port, name: 'localhost' })
    .sendMail({ from: 'ann@example.org', to: 'bob@example.net', subject: 'Café', text: 'Hello', attachments });
  const { email } = await captured;
  console.log([email.headers.subject, email.body, email.attachments[0].content].join('|'));
  tester.stop(() => {});
});`;

const TYPED_PROGRAM = `import { type AttachmentStream, MailParser, type MessageText, simpleParser } from 'mailparser';
const parser = new MailParser();
parser.on('data', async (data: AttachmentStream | MessageText) => {
  const { message } = await simpleParser('Subject: a');
  console.log(data.type === 'text' && data.text === 'b' && message.subject === parser.subject ? 'ok' : data);
});
parser.end('Subject: a\\n\\nb');`;

test('one overrides line replaces mailparser, for smtp-tester and for ESM, CommonJS and TypeScript', () => {
  const libraries = ['lexer', 'address', 'datetime', 'message', 'body'].map((name) => [
    `@imf/${name}`,
    `file:${tarball(name)}`,
  ]);
  const folder = folderWith({
    'package.json': JSON.stringify({
      dependencies: { 'smtp-tester': '2', nodemailer: '10', '@types/node': '20', ...Object.fromEntries(libraries) },
      overrides: { mailparser: `file:${tarball('compat')}` },
    }),
    'smtp.cjs': SMTP_PROGRAM,
  });
  run(folder, 'npm', 'install', '--no-audit');
  const used = run(join(folder, 'node_modules/smtp-tester'), process.execPath, '-p', "require.resolve('mailparser')");
  expect(manifest(join(used.trim(), '../..')).name).toBe('@imf/compat');
  expect(run(folder, process.execPath, 'smtp.cjs')).toBe('Café|Hello|a,b\n');
  checkProgram(folder, TYPED_PROGRAM);
});
