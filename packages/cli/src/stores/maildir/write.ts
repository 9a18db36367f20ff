import { createHash } from 'node:crypto';
import { existsSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { makeFolder, writeTemporary } from '../../files/save.js';
import { markFinished, markUnfinished, temporaryIn } from '../../files/unfinished.js';
import { note, writing } from '../../output/failure.js';
import { plural } from '../../output/words.js';
import type { Copy, Target } from '../target.js';
import { formatTwoName, readFolderName, TRUE_NAME_FILE, writeFolderName } from './folder-names.js';
import { writeInfo } from './names.js';
import { subscribe } from './subscriptions.js';

/** `cur/NAME:2,RS` or `new/NAME`. Only the name stays the same when the message is read. */
const END_OF_MAILDIR_PATH = /(?:cur|new)[/\\](?<name>[^/\\]*?)(?:[:;!]2,[A-Za-z]*)?$/;

/** The same for a message in each run, and different for identical messages in two places. A file's flags may change. */
function identify({ message, item: { source, offset } }: Copy): string {
  const place = `${resolve(source).replace(END_OF_MAILDIR_PATH, '$<name>')}\n${offset}\n`;
  return createHash('sha256').update(place).update(message.toBytes()).digest('hex').slice(0, 24);
}

/** Makes a Maildir, and gives the identities of the messages that earlier runs put there. */
function openFolder(path: string, mode: number): Set<string> {
  for (const name of ['cur', 'new', 'tmp']) makeFolder(join(path, name), { mode });
  temporaryIn(join(path, 'tmp'));
  const names = ['cur', 'new'].flatMap((name) => readdirSync(join(path, name)));
  return new Set(names.flatMap((name) => /R([\da-f]{24})\.imf/.exec(name)?.[1] ?? []));
}

/** So a conversion that format 2 began is completed with each message once, and servers can open its folders. */
function renameFromFormatTwo(root: string, folder: string[]): void {
  const [old, path] = [formatTwoName(folder), writeFolderName(folder)].map((name) => join(root, name));
  if (existsSync(join(old, 'maildirfolder')) && !existsSync(path)) renameSync(old, path);
}

function registerFolder(root: string, folder: string[], mode: number): void {
  const name = writeFolderName(folder);
  writeFileSync(join(root, name, 'maildirfolder'), '', { mode });
  const trueName = JSON.stringify(folder);
  if (JSON.stringify(readFolderName(name)) !== trueName)
    writeFileSync(join(root, name, TRUE_NAME_FILE), trueName, { mode });
  subscribe(root, name, mode);
}

export function maildirTarget(root: string): Target {
  const started = Math.floor(Date.now() / 1000);
  const folders = new Map<string, Set<string>>();
  let alreadyThere = 0;

  function earlierIn(folder: string[], mode: number): Set<string> {
    const name = writeFolderName(folder);
    const known = folders.get(name);
    if (known) return known;
    if (name) {
      earlierIn([], mode);
      renameFromFormatTwo(root, folder);
    }
    const earlier = openFolder(join(root, name), mode);
    folders.set(name, earlier);
    if (name) registerFolder(root, folder, mode);
    else markUnfinished(root);
    return earlier;
  }

  function add(copy: Copy, path: string): void {
    const { message, item, state, number } = copy;
    const identity = identify(copy);
    if (earlierIn(state.folder, item.mode).delete(identity)) return void alreadyThere++;
    const bytes = message.toBytes();
    // Servers take the file's time for the time of arrival.
    const details = { mode: item.mode, time: state.arrival ?? message.date?.epochMs };
    const name = `${started}.Q${number}R${identity}.imf${writeInfo(state.flags)}`;
    renameSync(writeTemporary(join(path, 'tmp'), bytes, details), join(path, 'cur', name));
  }

  return {
    keeps: ['flags', 'folder'],
    add(copy) {
      const path = join(root, writeFolderName(copy.state.folder));
      writing(path, () => add(copy, path));
    },
    finish() {
      writing(root, () => earlierIn([], 0o600));
      markFinished(root);
      if (alreadyThere) note(`imf: ${root}: already had ${plural(alreadyThere, 'message')} from an earlier run`);
    },
  };
}
