// Checks the command against the programs on the other side of a mail store. Run it after a build.
import { chmodSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkDovecot } from './stores/dovecot.js';
import { checkLocks } from './stores/locks.js';
import { checkPst } from './stores/pffexport.js';

const scratch = mkdtempSync(join(tmpdir(), 'imf-stores-'));
// Dovecot runs as another user.
chmodSync(scratch, 0o755);
try {
  for (const check of [checkPst, checkDovecot, checkLocks]) {
    const folder = join(scratch, check.name);
    mkdirSync(folder);
    await check(folder);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
