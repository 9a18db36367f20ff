// Opens one piece of a file, for a shard or a worker thread.
import type { ReadingFlags } from '../reading-flags.js';
import { close, fileChunks, type OpenFile, open } from './open.js';
import type { Source } from './walk.js';

type Opened = Omit<OpenFile, 'isOnlyInput'>;

/** The reader looks back at the line ends before a separator. */
const LOOK_BACK = 4;

/** Only a plain mbox can be entered part of the way in. */
export const canBeCut = ({ verbatim, format }: Pick<OpenFile, 'verbatim' | 'format'>): boolean =>
  verbatim && (format === 'mboxrd' || format === 'mboxo');

/** Where the bytes of an opened piece start in its file. */
export const positionOf = ({ range }: Source): number => Math.max(0, (range?.start ?? 0) - LOOK_BACK);

/** A file that cannot be cut, or read at all, belongs to the piece that has its start. The others get `undefined`. */
export async function openPiece(source: Source, { inputFormat }: ReadingFlags): Promise<Opened | undefined> {
  const hasStart = !source.range?.start;
  const opening = open(source.path, inputFormat);
  const opened = await (hasStart ? opening : opening.catch(() => undefined));
  if (!opened) return undefined;
  if (hasStart) return { ...source, ...opened, range: canBeCut(opened) ? source.range : undefined };
  await close(opened.chunks);
  return canBeCut(opened) ? { ...source, ...opened, chunks: fileChunks(source.path, positionOf(source)) } : undefined;
}
