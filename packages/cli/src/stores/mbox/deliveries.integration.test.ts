import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, imf } from '../../../../../test/support/command.js';

/** It opens the mbox and takes its lock, says so, and delivers when it is told to. */
const DELIVERER = `
import fcntl, os, sys
kind = sys.argv[1]
box = open('box', 'a')
if kind == 'dot': os.close(os.open('box.lock', os.O_CREAT | os.O_EXCL))
if kind == 'fcntl': fcntl.lockf(box, fcntl.LOCK_EX)
if kind == 'flock': fcntl.flock(box, fcntl.LOCK_EX)
print('ready', flush=True)
sys.stdin.read()
box.write('From b Mon Mar  4 10:00:00 2024\\nSubject: Late\\n\\n')
box.close()
if kind == 'dot': os.remove('box.lock')`;

const ENTRY = 'From a Mon Mar  4 10:00:00 2024\nFrom : a@example.org\nDate: Mon, 4 Mar 2024 10:00:00 +0000\n\nText\n\n';

test.each(['dot', 'fcntl', 'flock', 'none yet'])('a delivery survives fix --write, with the lock: %s', async (kind) => {
  const cwd = folderWith({ box: ENTRY });
  const fix = () => imf(['fix', '--write', 'box', '--search', 'from:a@example.org'], { cwd }).status;
  const deliverer = spawn('python3', ['-c', DELIVERER, kind], { cwd, stdio: ['pipe', 'pipe', 'inherit'] });
  await once(deliverer.stdout, 'data');
  const whileLocked = fix();
  deliverer.stdin.end();
  await once(deliverer, 'exit');
  expect([whileLocked, fix()]).toEqual([2, 0]);
  expect(readFileSync(join(cwd, 'box'), 'utf8')).toMatch(/^From: a@.*^Subject: Late/ms);
  expect(readdirSync(cwd)).toEqual(['box']);
});
