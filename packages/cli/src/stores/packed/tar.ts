import type { Chunks, Packed } from '../../input/open.js';
import type { Source } from '../../input/source.js';
import { OutputError } from '../../output/failure.js';
import { type Archive, checkRatio, type Member } from './member.js';
import { chunksAt, fileStorage, GzippedFile, Spool, type Storage } from './storage.js';
import { listTar, type Sparse, type TarEntry, TYPES } from './tar-entries.js';

const NOT_FILES = [TYPES.directory, TYPES.dumpDirectory, TYPES.volumeLabel, TYPES.globalPax];
/** Devices and pipes, and a piece that cannot be read by itself. */
const SPECIAL = ['3', '4', '6', TYPES.continuation];

const ZEROS = new Uint8Array(64 * 1024);

function* zeros(count: number): Iterable<Uint8Array> {
  for (let left = count; left > 0; left -= ZEROS.length) yield ZEROS.subarray(0, left);
}

async function* expand(storage: Storage, { start, size }: TarEntry, { extents, realSize }: Sparse): Chunks {
  let [stored, written] = [0, 0];
  for (const extent of extents) {
    const isInOrder = extent.offset >= written && extent.size >= 0 && extent.offset + extent.size <= realSize;
    if (!isInOrder || stored + extent.size > size) throw new Error('is a sparse file whose map is damaged');
    yield* zeros(extent.offset - written);
    yield* chunksAt(storage, start + stored, extent.size);
    stored += extent.size;
    written = extent.offset + extent.size;
  }
  yield* zeros(realSize - written);
}

const contentOf = (storage: Storage, entry: TarEntry): Chunks =>
  entry.sparse ? expand(storage, entry, entry.sparse) : chunksAt(storage, entry.start, entry.size);

function linkOf({ type, linkName }: TarEntry): Member['link'] {
  if (type === TYPES.hardLink) return { kind: 'hard', target: linkName };
  return type === TYPES.symbolicLink ? { kind: 'symbolic', target: linkName } : undefined;
}

interface Opened {
  storage: Storage;
  /** As it is packed. */
  size: number;
  damage?: unknown;
}

/** A pipe can be read only once, so it is held. */
async function holdPipe({ chunks, bytesRead }: Packed, maxRatio: number): Promise<Opened> {
  const storage = new Spool();
  async function* checked(): Chunks {
    for await (const chunk of chunks) {
      checkRatio(storage.size + chunk.length, bytesRead(), maxRatio);
      yield chunk;
    }
  }
  let damage: unknown;
  await storage.append(checked()).catch((error) => {
    if (error instanceof OutputError) throw error;
    damage = error;
  });
  return { storage, size: Math.min(bytesRead(), storage.size), damage };
}

export async function openTar(source: Source, packed: Packed, maxRatio: number): Promise<Archive> {
  const openFile = (): Opened => ({
    storage: packed.isGzipped ? new GzippedFile(source.path) : fileStorage(source.path),
    size: source.size,
  });
  const { storage, size, ...state } = source.size ? openFile() : await holdPipe(packed, maxRatio);
  const entries = new Map<Member, TarEntry>();
  const kept = new Map<Member, number>();
  let spool: Spool | undefined;

  function memberOf(entry: TarEntry): Member {
    const member: Member = {
      name: entry.name,
      size: entry.sparse?.realSize ?? entry.size,
      time: entry.seconds * 1000,
      link: linkOf(entry),
      isSpecial: SPECIAL.includes(entry.type),
      read() {
        const start = kept.get(member);
        return spool && start !== undefined ? contentOf(spool, { ...entry, start }) : contentOf(storage, entry);
      },
    };
    return member;
  }

  try {
    const check = (position: number): void => checkRatio(position, packed.isGzipped ? size : Infinity, maxRatio);
    for await (const entry of listTar(storage, check)) {
      if (!NOT_FILES.includes(entry.type) && !entry.name.endsWith('/')) entries.set(memberOf(entry), entry);
    }
  } catch (error) {
    state.damage ??= error;
  }

  /** In a gzipped file, going back to a member would unpack all that lies before it again. */
  async function keep(members: Set<Member>): Promise<void> {
    if (!(storage instanceof GzippedFile) || !members.size) return;
    spool = new Spool();
    for (const [member, entry] of entries) {
      if (!members.has(member)) continue;
      const start = spool.size;
      try {
        await spool.append(chunksAt(storage, entry.start, entry.size));
      } catch (error) {
        // The member that is cut short fails again when it is read, and is reported then.
        if (error instanceof OutputError) throw error;
        return;
      }
      kept.set(member, start);
    }
  }

  async function close(): Promise<void> {
    await storage.close();
    await spool?.close();
  }
  return { members: [...entries.keys()], size, damage: state.damage, keep, close };
}
