import type { Message } from '@imf/message';
import { close, type OpenFile } from '../../input/open.js';
import { outlookOptions } from '../../input/outlook.js';
import { loadOutlook } from '../../load.js';
import type { ReadingFlags } from '../../reading-flags.js';
import { folderOfArchive, type Item } from '../item.js';

export async function* itemsOfPst(file: OpenFile, flags: ReadingFlags): AsyncIterable<Item> {
  const { path: source, format, mode } = file;
  await close(file.chunks);
  if (source === '-' || !file.verbatim) throw new Error('is a .pst, which cannot be read from a pipe or gzipped');
  const { readPst } = await import('./entries.js');
  for (const entry of readPst(source)) {
    const folder = [...folderOfArchive(file), ...entry.state.folder];
    const read = (): Message => loadOutlook().readMapiItem(entry.read(), outlookOptions(flags, source));
    const place = { source, format, offset: entry.id, messageOffset: 0, fromLine: '', inArchive: true, isAlone: false };
    yield { ...place, folder, mode, stored: entry.state, read };
  }
}
