// Failures that a shell brings about: a limit on the size of files, and a pipe that closes.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { COMMAND, folderWith } from '../../../../test/support/command.js';
import { AS_PDF, archive, mbox } from '../../../../test/support/mailboxes.js';
import { needProgram } from '../../../../test/support/skip.js';

beforeEach(() => needProgram('bash'));

const shell = (cwd, script) =>
  spawnSync('bash', ['-c', `imf() { "${process.execPath}" "${COMMAND}" "$@"; }; ${script}`], { cwd, encoding: 'utf8' });

test('a write that fails names the output, and leaves nothing', () => {
  const cwd = folderWith({ box: archive(400) });
  const { status, stderr } = shell(cwd, "trap '' XFSZ; ulimit -f 8; imf convert box --to mbox -o out.mbox");
  expect([status, stderr]).toEqual([2, 'imf: out.mbox: the file would be too large\n']);
  expect(readdirSync(cwd)).toEqual(['box']);
});

test('a reader that leaves stops neither extract nor the verdict of lint', () => {
  const cwd = folderWith({ box: archive(6000, AS_PDF) + mbox('To: a b c\n\n') });
  shell(cwd, 'imf extract box -o out | head -1');
  expect(readdirSync(join(cwd, 'out'))).toHaveLength(6000);
  expect(shell(cwd, 'set -o pipefail; imf lint box --format json | head -1').status).toBe(1);
});
