// Nothing is lost or left half written, with real processes and signals.
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, imf, startImf } from '../../../../test/support/command.js';
import { interrupt } from '../../../../test/support/interrupt.js';
import { AS_PDF, archive, filesIn } from '../../../../test/support/mailboxes.js';

describe.each(['SIGINT', 'SIGKILL'])('after %s', (signal) => {
  const input = archive(400, AS_PDF);

  test('no mbox has the final name, and the next run leaves only the whole one', async () => {
    const cwd = folderWith();
    const args = ['convert', '--to', 'mbox', '-o', 'out.mbox'];
    await interrupt(cwd, args, input, signal, () => readdirSync(cwd).length);
    expect(readdirSync(cwd)).toEqual(signal === 'SIGINT' ? [] : [expect.stringMatching(/^\.imf-/)]);
    expect(imf(args, { cwd, input }).status).toBe(0);
    expect(readdirSync(cwd)).toEqual(['out.mbox']);
    expect(readFileSync(join(cwd, 'out.mbox'), 'utf8')).toBe(input);
  });

  test.each([
    ['convert --to maildir', 'out/cur'],
    ['convert --to eml', 'out'],
    ['extract', 'out'],
  ])('%s is completed with each file once', async (command, folder) => {
    const cwd = folderWith();
    const args = [...command.split(' '), '-o', 'out'];
    const hasStarted = () => existsSync(join(cwd, folder)) && readdirSync(join(cwd, folder)).length > 20;
    await interrupt(cwd, args, input, signal, hasStarted);
    expect(imf(['list', 'out'], { cwd }).err).toContain('did not finish');
    expect(imf(args, { cwd, input }).status).toBe(0);
    expect(filesIn(join(cwd, 'out'))).toHaveLength(400);
  });
});

test('extract saves everything though nobody reads its output', async () => {
  const cwd = folderWith({ box: archive(300, AS_PDF) });
  const child = startImf(['extract', 'box', '-o', 'out'], { cwd });
  child.stdout.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(readdirSync(join(cwd, 'out'))).toHaveLength(300);
});
