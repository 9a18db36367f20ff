import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

/** Bundles an entry for a browser, which fails on any import of Node, and runs it where there is no `process`. */
function load(entry, globals) {
  const entryPoints = [fileURLToPath(new URL(`../dist/${entry}.js`, import.meta.url))];
  const { outputFiles } = buildSync({
    entryPoints,
    bundle: true,
    platform: 'browser',
    globalName: 'entry',
    write: false,
    logLevel: 'error',
  });
  const web = { TextDecoder, TextEncoder, URL, atob, btoa, Uint8Array, ArrayBuffer };
  return runInNewContext(`${outputFiles[0].text}; entry`, { ...web, ...globals });
}

test('PostalMime needs nothing of Node', async () => {
  expect((await load('postal-mime').default.parse('Subject: a')).subject).toBe('a');
});

test('simpleParser needs only Buffer, and MailParser says what it lacks', async () => {
  const { simpleParser, MailParser } = load('mailparser', { Buffer });
  const { attachments } = await simpleParser('Content-Type: application/pdf\n\nabc');
  // RFC 1321 §A.5
  expect(attachments[0].checksum).toBe('900150983cd24fb0d6963f7d28e17f72');
  expect(() => new MailParser()).toThrow("needs Node's streams");
});
