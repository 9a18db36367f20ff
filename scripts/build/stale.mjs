// Which builds are out of date. Only turbo.json says what a build depends on, so turbo is asked for each task's hash.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** @typedef {{ taskId: string, hash: string, directory: string, command: string }} Task */

/** What turbo gives as the command of a package that has no build. */
const NO_COMMAND = '<NONEXISTENT>';

/** @type {(root: string, target: string[]) => Task[]} */
function listTasks(root, target) {
  const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' };
  const args = [turbo, 'run', ...target, '--dry=json', '--skip-infer'];
  const plan = execFileSync(process.execPath, args, { cwd: root, env, encoding: 'utf8', stdio: 'pipe' });
  return /** @type {Task[]} */ (JSON.parse(plan).tasks).filter(({ command }) => command !== NO_COMMAND);
}

/**
 * The task's inputs and its output as it is now, so that a dist/ which was deleted or built by hand is stale too.
 * @type {(root: string, task: Task) => string}
 */
function stateOf(root, { hash, directory }) {
  const dist = join(root, directory, 'dist');
  const state = createHash('sha256').update(hash);
  for (const name of existsSync(dist) ? readdirSync(dist, { recursive: true, encoding: 'utf8' }).sort() : []) {
    const path = join(dist, name);
    if (statSync(path).isFile()) state.update(name).update(readFileSync(path));
  }
  return state.digest('hex');
}

/** @type {(root: string, task: Task) => string} */
const stampOf = (root, { taskId }) => join(root, '.turbo', 'built', encodeURIComponent(taskId));

/** @type {(root: string, target: string[]) => Task[]} */
export function findStaleTasks(root, target) {
  return listTasks(root, target).filter((task) => {
    const stamp = stampOf(root, task);
    return !existsSync(stamp) || readFileSync(stamp, 'utf8') !== stateOf(root, task);
  });
}

/**
 * `tasks` are as they were listed before the build, so a file that was saved while it ran is still seen as changed.
 * @type {(root: string, tasks: Task[]) => void}
 */
export function recordBuilt(root, tasks) {
  for (const task of tasks) {
    mkdirSync(dirname(stampOf(root, task)), { recursive: true });
    writeFileSync(stampOf(root, task), stateOf(root, task));
  }
}
