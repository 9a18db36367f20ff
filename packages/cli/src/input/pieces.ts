// Opens one piece of a file, for a shard or a worker thread.
import type { ReadingFlags } from '../reading-flags.js';
import { close, fileChunks, type OpenFile, open, type Packed } from './open.js';
import type { Source } from './source.js';

type Opened = Omit<OpenFile, 'isOnlyInput'>;

/** The reader looks back at the line ends before a separator. */
const LOOK_BACK = 4;

/** Only a plain mbox can be entered part of the way in. */
const canBeCut = ({ verbatim, format }: Pick<OpenFile, 'verbatim' | 'format'>): boolean =>
  verbatim && (format === 'mboxrd' || format === 'mboxo');

/** Where the bytes of an opened piece start in its file. */
export const positionOf = ({ range }: Source): number => Math.max(0, (range?.start ?? 0) - LOOK_BACK);

/** A thread gets many pieces of one file, whose start need be looked at only once. */
let lastCut: { path: string; opened: Pick<Opened, 'format' | 'verbatim' | 'firstLine'> } | undefined;

async function lookAtStart(source: Source, { inputFormat }: ReadingFlags): Promise<typeof lastCut> {
  const opened = await open(source, inputFormat).catch(() => undefined);
  if (opened) await close(opened.chunks);
  return opened && !('packing' in opened) && canBeCut(opened) ? { path: source.path, opened } : undefined;
}

export const isCuttable = async (source: Source, flags: ReadingFlags): Promise<boolean> =>
  (await lookAtStart(source, flags)) !== undefined;

/** A file that cannot be cut, or read at all, belongs to the piece that has its start. The others get `undefined`. */
export async function openPiece(source: Source, flags: ReadingFlags): Promise<Opened | Packed | undefined> {
  const { path, range } = source;
  if (!range?.start) {
    const opened = await open(source, flags.inputFormat);
    if ('packing' in opened) return opened;
    return { ...source, ...opened, range: canBeCut(opened) ? range : undefined };
  }
  if (lastCut?.path !== path) lastCut = await lookAtStart(source, flags);
  return lastCut && { ...source, ...lastCut.opened, chunks: fileChunks(path, positionOf(source)) };
}
