import { join } from 'node:path';
import { makeFolder, Saver, safeFileName } from '../output/files.js';
import type { Target } from './target.js';

/** Deeper folders, which only a forged field would name, share one. */
const MAX_LEVELS = 12;

export function emlTarget(root: string): Target {
  const saver = new Saver(root);
  return {
    keeps: ['folder'],
    add({ message, item: { mode }, state, number }) {
      const folders = state.folder.slice(0, MAX_LEVELS).map((name) => safeFileName(name.replace(/[/\\]/g, '_')) || '_');
      const time = state.arrival ?? message.date?.epochMs;
      saver.save(join(...folders, `${number}.eml`), message.toBytes(), { mode, time });
    },
    finish() {
      makeFolder(root, { mode: 0o666 });
      saver.finish();
    },
  };
}
