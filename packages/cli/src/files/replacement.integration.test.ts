// The mailboxes are large, so that something can happen while `fix --write` is at work.
import { once } from 'node:events';
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, startImf } from '../../../../test/support/command.js';
import { interrupt, waitUntil } from '../../../../test/support/interrupt.js';
import { archive, mail, mbox, subjectsIn } from '../../../../test/support/mailboxes.js';

test('Ctrl-C during fix --write leaves the file and no copy', async () => {
  const input = archive(30_000, 'To : b@example.org\n');
  const cwd = folderWith({ box: input });
  await interrupt(cwd, ['fix', '--write', 'box'], '', 'SIGINT', () => readdirSync(cwd).length > 1);
  expect(readdirSync(cwd)).toEqual(['box']);
  expect(readFileSync(join(cwd, 'box'), 'utf8') === input).toBe(true);
});

test('fix --write keeps mail that is delivered meanwhile', async () => {
  const cwd = folderWith({ box: archive(10_000, 'To : b@example.org\n') });
  const child = startImf(['fix', '--write', 'box'], { cwd, stdio: 'ignore' });
  await waitUntil(() => readdirSync(cwd).length > 1, child);
  appendFileSync(join(cwd, 'box'), mbox(mail('Late')));
  await once(child, 'exit');
  expect(subjectsIn(cwd, 'box').slice(9999)).toEqual(['4999', 'Late']);
});
