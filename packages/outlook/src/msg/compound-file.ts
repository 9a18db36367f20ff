// The file system inside a .msg (MS-CFB). Each sector and entry may be used once, which bounds time and memory.
import { concat, DamagedFileError, decodeUtf16, uint16At, uint32At } from '../bytes.js';
import { type Counter, PROPERTIES_PER_ROW } from '../options.js';

export interface Storage {
  streams: Map<string, Uint8Array>;
  storages: Map<string, Storage>;
}

const HEADER = { sectorShift: 30, fatCount: 44, directory: 48, miniFat: 60, difat: 68, firstFats: 76, size: 512 };
const ENTRY = { nameSize: 64, type: 66, left: 68, right: 72, child: 76, start: 116, streamSize: 120, size: 128 };
const STORAGE_TYPE = 1;
const STREAM_TYPE = 2;
const MINI_SECTOR_SIZE = 64;
const MINI_STREAM_CUTOFF = 4096;
/** Numbers from here on are marks, such as the end of a chain. */
const FIRST_MARK = 0xfffffffa;

const damaged = (problem: string): DamagedFileError => new DamagedFileError(`The Outlook .msg file ${problem}`);

/** Sectors of one size, and the table that chains them. */
class Sectors {
  table: Uint8Array = new Uint8Array();
  readonly #bytes: Uint8Array;
  readonly #size: number;
  readonly #isUsed: Uint8Array;

  constructor(bytes: Uint8Array, size: number) {
    this.#bytes = bytes;
    this.#size = size;
    this.#isUsed = new Uint8Array(Math.ceil(bytes.length / size));
  }

  take(index: number): Uint8Array {
    if (index >= this.#isUsed.length) throw damaged('is cut short, or points past its end');
    if (this.#isUsed[index]++) throw damaged('has a loop in its sectors');
    return this.#bytes.subarray(index * this.#size, (index + 1) * this.#size);
  }

  /** Without a size, the chain is read to its end. */
  chain(start: number, size?: number): Uint8Array {
    const pieces: Uint8Array[] = [];
    const count = Math.ceil((size ?? Infinity) / this.#size);
    for (let index = start; index < FIRST_MARK && pieces.length < count; index = uint32At(this.table, index * 4)) {
      pieces.push(this.take(index));
    }
    const bytes = pieces.length === 1 ? pieces[0] : concat(pieces);
    if (bytes.length < (size ?? 0)) throw damaged('is cut short, or states a wrong length');
    return bytes.subarray(0, size);
  }
}

/** The header lists the first 109 sectors of the table, and a chain of its own lists the others. */
function readFat(file: Uint8Array, sectors: Sectors): Uint8Array {
  const count = uint32At(file, HEADER.fatCount);
  const pieces: Uint8Array[] = [];
  let list = file.subarray(HEADER.firstFats, HEADER.size);
  for (let next = uint32At(file, HEADER.difat); ; ) {
    for (let at = 0; at < list.length && pieces.length < count && uint32At(list, at) < FIRST_MARK; at += 4) {
      pieces.push(sectors.take(uint32At(list, at)));
    }
    if (pieces.length >= count || next >= FIRST_MARK) return concat(pieces);
    const sector = sectors.take(next);
    list = sector.subarray(0, -4);
    next = uint32At(sector, sector.length - 4);
  }
}

/** The entries of a storage are a binary tree. */
function readDirectory(directory: Uint8Array, count: Counter, readStream: (entry: Uint8Array) => Uint8Array): Storage {
  const root: Storage = { streams: new Map(), storages: new Map() };
  const seen = new Set([0]);
  const pending = [{ index: uint32At(directory, ENTRY.child), parent: root }];
  for (const { index, parent } of pending) {
    if (index >= FIRST_MARK) continue;
    const entry = directory.subarray(index * ENTRY.size, (index + 1) * ENTRY.size);
    if (entry.length < ENTRY.size || seen.has(index)) throw damaged('has a broken directory');
    seen.add(index);
    count(entry[ENTRY.type] === STORAGE_TYPE ? PROPERTIES_PER_ROW : 1);
    pending.push({ index: uint32At(entry, ENTRY.left), parent }, { index: uint32At(entry, ENTRY.right), parent });
    const nameSize = Math.min(uint16At(entry, ENTRY.nameSize), ENTRY.nameSize);
    const name = decodeUtf16(entry.subarray(0, nameSize)).split('\0')[0].toLowerCase();
    if (entry[ENTRY.type] === STREAM_TYPE) parent.streams.set(name, readStream(entry));
    if (entry[ENTRY.type] !== STORAGE_TYPE) continue;
    const storage: Storage = { streams: new Map(), storages: new Map() };
    parent.storages.set(name, storage);
    pending.push({ index: uint32At(entry, ENTRY.child), parent: storage });
  }
  return root;
}

/** Names are in lower case. */
export function readCompoundFile(file: Uint8Array, count: Counter): Storage {
  if (uint32At(file, 0) !== 0xe011cfd0) throw new DamagedFileError('This is not an Outlook .msg file');
  const shift = uint16At(file, HEADER.sectorShift);
  if (file.length < HEADER.size || (shift !== 9 && shift !== 12)) throw damaged('has a broken header');
  const sectors = new Sectors(file.subarray(2 ** shift), 2 ** shift);
  sectors.table = readFat(file, sectors);
  const directory = sectors.chain(uint32At(file, HEADER.directory));
  const miniStream = sectors.chain(uint32At(directory, ENTRY.start), uint32At(directory, ENTRY.streamSize));
  const miniSectors = new Sectors(miniStream, MINI_SECTOR_SIZE);
  miniSectors.table = sectors.chain(uint32At(file, HEADER.miniFat));
  return readDirectory(directory, count, (entry) => {
    const size = uint32At(entry, ENTRY.streamSize);
    return (size < MINI_STREAM_CUTOFF ? miniSectors : sectors).chain(uint32At(entry, ENTRY.start), size);
  });
}
