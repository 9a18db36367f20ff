import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../../test/support/command.js';
import { corpusMail, der, pairs, pemOf, records, seededMail, signAll, topResult } from '../../../test/support/dkim.js';
import { describeReference } from '../../../test/support/reference.js';

// Debian's packages are for its own Python. CI always has them.
const PYTHON = '/usr/bin/python3';

function dkimpy(action, texts) {
  const keys = {
    rsa: pemOf('rsa', 'pkcs1'),
    ed25519: der(pairs.ed25519.privateKey, 'pkcs8').subarray(-32).toString('base64'),
  };
  const input = JSON.stringify({ messages: texts, keys, records });
  return JSON.parse(
    execFileSync(PYTHON, [join(ROOT, 'test/support/dkim_peer.py'), action], { input, maxBuffer: 1 << 28 }),
  );
}

function testWithDkimpy(messages) {
  test('dkimpy verifies what we sign', async () => {
    const ours = await signAll(messages);
    const results = dkimpy('verify', ours);
    expect(ours.filter((_, index) => !results[index]).map((text) => text.slice(0, 1500))).toEqual([]);
  });

  test('dkimpy signs what we verify', async () => {
    const signed = dkimpy('sign', messages).filter(Boolean);
    expect(signed.length).toBeGreaterThan(0.98 * messages.length);
    for (const text of signed) expect(await topResult(text), text.slice(0, 1500)).toBe('pass');
  });
}

describe.skipIf(!process.env.CI && spawnSync(PYTHON, ['-c', 'import dkim, nacl']).status !== 0)('dkimpy', () => {
  describe('seeded messages', () => testWithDkimpy(seededMail(200)));
  describeReference('real mail', () => testWithDkimpy(corpusMail()));
});
