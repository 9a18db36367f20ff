import { readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, imf } from '../../../../test/support/command.js';
import { archive } from '../../../../test/support/mailboxes.js';

test.each(['link', 'between', 'box'])('fix --write on a link honours %s.lock', (name) => {
  const box = archive(1, 'To : b@example.org\n');
  const cwd = folderWith({ box, [`${name}.lock`]: '' });
  symlinkSync('box', join(cwd, 'between'));
  symlinkSync('between', join(cwd, 'link'));
  const fix = () => imf(['fix', '--write', 'link'], { cwd });
  expect(fix()).toMatchObject({ status: 2, err: expect.stringContaining('is locked') });
  expect(readFileSync(join(cwd, 'box'), 'utf8')).toBe(box);
  rmSync(join(cwd, `${name}.lock`));
  fix();
  expect(readFileSync(join(cwd, 'box'), 'utf8')).toContain('To: b@example.org');
  expect(readdirSync(cwd)).toEqual(['between', 'box', 'link']);
});
