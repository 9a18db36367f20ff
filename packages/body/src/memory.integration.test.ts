// Any HTML is read in a heap of 256 MB, or else it is refused.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ROOT } from '../../../test/support/command.js';
import { READ, READ_OR_REFUSED } from '../../../test/support/html-shapes.mjs';

test.each(Object.keys({ ...READ, ...READ_OR_REFUSED }))('HTML with %s', (shape) => {
  const args = ['--max-old-space-size=256', 'test/support/html-shapes.mjs', shape];
  const { stdout } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  expect(stdout.match(shape in READ ? / read /g : / (read|refused) /g), stdout).toHaveLength(4);
});
