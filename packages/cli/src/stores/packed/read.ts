// The files of a .zip, .tar or .tgz are read as they would be in a folder, straight from the archive.
import { basename, dirname, join } from 'node:path';
import { settingsOf } from '@imf/message/internal';
import { readOrCount, reportInputFailure, UnopenedError } from '../../input/account.js';
import type { Neighbours } from '../../input/neighbours.js';
import { type Chunks, close, type OpenFile, openChunks, type Packed } from '../../input/open.js';
import { countSkipped } from '../../input/skipped.js';
import type { Placement, SkipReason, Source } from '../../input/source.js';
import { walk } from '../../input/walk/layout.js';
import { treeOf } from '../../input/walk/tree.js';
import { note } from '../../output/failure.js';
import { DEFAULT_ARCHIVE_RATIO, type ReadingFlags } from '../../reading-flags.js';
import { TRUE_NAME_FILE } from '../maildir/folder-names.js';
import { type Archive, checkRatio, type Member, RatioError } from './member.js';
import { MemberIndex } from './member-index.js';
import { joinChunks } from './storage.js';

export interface MemberReader {
  handle(file: OpenFile): Promise<void>;
  /** Whether the command wants no more mail. */
  hasEnough(): boolean;
}

/** A folder's true name, or a list of keywords, is far shorter. */
const MAX_NOTE_SIZE = 64 * 1024;

async function openArchive(source: Source, packed: Packed, maxRatio: number): Promise<Archive> {
  if (source.size) await close(packed.chunks);
  if (packed.packing === 'tar') return (await import('./tar.js')).openTar(source, packed, maxRatio);
  if (!source.size) throw new Error('is a .zip, which cannot be read from a pipe: name the file');
  return (await import('./zip.js')).openZip(source.path);
}

class ArchiveReader {
  readonly #archive: Archive;
  readonly #source: Source;
  readonly #flags: ReadingFlags;
  readonly #index: MemberIndex;
  /** Small members that many messages share. */
  readonly #notes = new Map<Member, Buffer>();
  #unpacked = 0;
  /** Once it is set, the remaining members are only counted. */
  refusal: RatioError | undefined;

  constructor(archive: Archive, source: Source, flags: ReadingFlags) {
    this.#archive = archive;
    this.#source = source;
    this.#flags = flags;
    this.#index = new MemberIndex(archive.members);
  }

  /** Every member, in the order of the archive. */
  async place(): Promise<[Member, Placement][]> {
    const { members } = this.#archive;
    const index = this.#index;
    const trueNames = members.filter(({ name }) => basename(name) === TRUE_NAME_FILE);
    const neighbours = members.flatMap((member) => index.neighboursOf(member));
    const outOfOrder = [...trueNames, ...neighbours, ...members.filter(({ link }) => link)];
    await this.#archive.keep(new Set(outOfOrder.flatMap((member) => index.resolve(member) ?? [])));
    const texts = new Map<Member, Buffer | undefined>();
    for (const member of trueNames) texts.set(member, await this.#load(member, MAX_NOTE_SIZE));

    const placements = new Map<Member, Placement>();
    const sized = members.map((member) => ({ name: member.name, size: index.resolve(member)?.size ?? 0, member }));
    walk(treeOf(sized), {
      root: this.#source,
      namesAbove: [],
      readText: ({ value }) => texts.get(value.member)?.toString(),
      onFile: ({ value }, placement) => placements.set(value.member, placement),
    });
    return members.map((member) => [member, placements.get(member) as Placement]);
  }

  async read(member: Member, placement: Placement, { handle }: MemberReader): Promise<void> {
    const path = this.#pathOf(member);
    const content = this.#index.resolve(member);
    const obstacle = placement.isSkipped ? placement.otherwise : this.#obstacleTo(content, placement);
    if (!content || obstacle) return countSkipped(path, obstacle ?? 'link', this.#flags);
    const source: Source = { ...placement, path, wasFound: true, mode: this.#source.mode, size: 0 };
    await readOrCount(source, this.#flags, async () => {
      const opened = await openChunks(this.#unpack(content, path), source, this.#flags.inputFormat);
      if ('packing' in opened) {
        await close(opened.chunks);
        throw new UnopenedError('is an archive inside an archive; unpack the outer one first');
      }
      const packed = { time: member.time, neighbours: await this.#neighboursOf(member) };
      await handle({ ...source, ...opened, verbatim: false, packed, isOnlyInput: false });
    });
  }

  #obstacleTo(content: Member | undefined, { expects, otherwise }: Placement): SkipReason | undefined {
    if (!content) return 'link';
    if (content.isSpecial) return 'special';
    if (!content.size) return otherwise === 'notMail' ? 'empty' : otherwise;
    if (expects === 'mail' && !this.refusal) this.#refusePast(this.#unpacked + content.size);
    return this.refusal ? 'unreadable' : undefined;
  }

  #refusePast(unpacked: number): void {
    try {
      checkRatio(unpacked, this.#archive.size, this.#flags.maxArchiveRatio ?? DEFAULT_ARCHIVE_RATIO);
    } catch (error) {
      if (!(error instanceof RatioError)) throw error;
      this.refusal = error;
    }
  }

  /** Links and sparse members unpack to more than is stored, so the ratio counts what comes out. */
  async *#unpack(member: Member, path: string): Chunks {
    for await (const chunk of member.read((error) => reportInputFailure(error, path))) {
      this.#unpacked += chunk.length;
      this.#refusePast(this.#unpacked);
      if (this.refusal) throw this.refusal;
      yield chunk;
    }
  }

  #pathOf({ name }: Member): string {
    return `${this.#source.path === '-' ? 'stdin' : this.#source.path}/${name}`;
  }

  /** A member that cannot be loaded is as good as missing, which whatever needs it reports. */
  async #load(member: Member, maxSize: number): Promise<Buffer | undefined> {
    const content = this.#index.resolve(member);
    if (!content || content.size > maxSize) return undefined;
    return joinChunks(this.#unpack(content, this.#pathOf(member))).catch(() => undefined);
  }

  async #neighboursOf(member: Member): Promise<Neighbours> {
    const files = new Map<string, Buffer>();
    let room = settingsOf({ maxMessageSize: this.#flags.maxMessageSize }).maxMessageSize;
    for (const neighbour of this.#index.neighboursOf(member)) {
      const bytes = this.#notes.get(neighbour) ?? (await this.#load(neighbour, room));
      if (!bytes) continue;
      room -= bytes.length;
      if (neighbour.name.endsWith('dovecot-keywords') && bytes.length <= MAX_NOTE_SIZE)
        this.#notes.set(neighbour, bytes);
      files.set(join(this.#pathOf(neighbour)), bytes);
    }
    return {
      read: (path) => files.get(path),
      list: (directory) =>
        [...files.keys()].filter((path) => dirname(path) === directory).map((path) => basename(path)),
    };
  }
}

/** A member that cannot be read is reported, and the rest goes on. */
export async function eachMember(
  source: Source,
  packed: Packed,
  flags: ReadingFlags,
  reader: MemberReader,
): Promise<void> {
  const archive = await openArchive(source, packed, flags.maxArchiveRatio ?? DEFAULT_ARCHIVE_RATIO);
  try {
    const members = new ArchiveReader(archive, source, flags);
    const placed = await members.place();
    for (const [member, placement] of placed) if (!reader.hasEnough()) await members.read(member, placement, reader);
    const failure = members.refusal ?? archive.damage;
    if (failure) throw failure;
    const isAllSkipped = placed.every(([, { isSkipped }]) => isSkipped);
    if (isAllSkipped) note(`imf: ${source.path === '-' ? 'stdin' : source.path}: has no mail`);
  } finally {
    await archive.close();
  }
}
