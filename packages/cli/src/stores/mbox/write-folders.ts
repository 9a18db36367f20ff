// An mbox for each folder, as Thunderbird keeps them: `Work`, and the folders below it in `Work.sbd`.

import {
  appendFileSync,
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { cleanFileName } from '@imf/message/internal';
import { folderMode, restrictMode } from '../../files/save.js';
import { temporaryIn } from '../../files/unfinished.js';
import { isSideFile } from '../../input/walk/side-files.js';
import { OutputError, writing } from '../../output/failure.js';
import { MAX_LEVELS, type Target } from '../target.js';
import { entryOf } from './write.js';

/** A name that no program takes for an index or a folder of folders. */
function fileNameOf(level: string): string {
  const name = cleanFileName(level.replace(/[/\\]/g, '_')) || '_';
  return isSideFile(name) || /\.(sbd|mbox|mbx|gz)$/i.test(name) ? `_${name}_` : name;
}

function flushToDisk(path: string): void {
  const descriptor = openSync(path, 'r+');
  fsyncSync(descriptor);
  closeSync(descriptor);
}

/** They are written in a hidden folder, which gets its name only when all of them are whole. */
export function mboxFoldersTarget(output: string): Target {
  if (existsSync(output) && writing(output, () => readdirSync(output).length))
    throw new OutputError({ code: 'EEXIST' }, output);
  const root = writing(output, () => temporaryIn(dirname(resolve(output))));
  writing(output, () => mkdirSync(root));
  /** By the folder's levels, as JSON. */
  const paths = new Map<string, string>();
  const taken = new Set<string>();

  /** Thunderbird shows the folders in `Work.sbd` only if there is a file `Work`, so that is made even if it stays empty. */
  function fileFor(folder: string[], mode: number): string {
    const known = paths.get(JSON.stringify(folder));
    if (known) return known;
    const parent = folder.length > 1 ? `${fileFor(folder.slice(0, -1), mode)}.sbd` : root;
    mkdirSync(parent, { recursive: true, mode: folderMode(mode) });
    const wanted = join(parent, fileNameOf(folder[folder.length - 1]));
    let path = wanted;
    // Some file systems know no case.
    for (let count = 2; taken.has(path.toLowerCase()); count++) path = `${wanted} (${count})`;
    taken.add(path.toLowerCase());
    paths.set(JSON.stringify(folder), path);
    appendFileSync(path, '', { mode });
    return path;
  }

  function append(folder: string[], entry: Uint8Array, mode: number): void {
    const path = fileFor(folder.length ? folder.slice(0, MAX_LEVELS) : ['Inbox'], mode);
    restrictMode(path, mode);
    appendFileSync(path, entry);
  }

  return {
    keeps: ['folder'],
    async add(copy) {
      for await (const entry of entryOf(copy)) writing(output, () => append(copy.state.folder, entry, copy.item.mode));
    },
    finish(count) {
      if (!count && process.exitCode) return;
      writing(output, () => {
        for (const path of paths.values()) flushToDisk(path);
        renameSync(root, output);
      });
    },
  };
}
