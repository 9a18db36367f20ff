// A delivery must survive `fix --write`, whichever lock its program takes.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand, WORKING_TREE } from '../compatibility/builds.js';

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

export async function checkLocks(cwd: string): Promise<void> {
  const fix = (): number | null =>
    runCommand(WORKING_TREE, ['fix', '--write', 'box', '--search', 'from:a@example.org'], cwd).status;
  for (const kind of ['dot', 'fcntl', 'flock', 'none yet']) {
    writeFileSync(join(cwd, 'box'), ENTRY);
    const deliverer = spawn('python3', ['-c', DELIVERER, kind], { cwd, stdio: ['pipe', 'pipe', 'inherit'] });
    await once(deliverer.stdout, 'data');
    const whileLocked = fix();
    deliverer.stdin.end();
    await once(deliverer, 'exit');
    assert.deepEqual([whileLocked, fix()], [2, 0], kind);
    assert.match(readFileSync(join(cwd, 'box'), 'utf8'), /^From: a@.*^Subject: Late/ms, kind);
    assert.deepEqual(readdirSync(cwd), ['box']);
  }
  console.log('A delivery under a dot lock, fcntl, flock or no lock yet survives fix --write.');
}
