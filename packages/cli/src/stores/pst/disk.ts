// Every read that the library makes goes through here. It checks no checksum and follows any loop, so we do both.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { LimitError } from '@imf/lexer';

const VERSION_AT = 10;
const ANSI_VERSION = 14;
/** MS-PST §2.2.2.6 gives this number to the same format, and the library does not know it. */
const OTHER_ANSI_VERSION = 15;

interface Layout {
  pageSize: number;
  /** A block and its trailer fill a multiple of this (§2.2.2.8). */
  alignment: number;
  trailerSize: number;
  checksumAt: number;
}

const ANSI: Layout = { pageSize: 512, alignment: 64, trailerSize: 12, checksumAt: 8 };
const LAYOUTS = new Map<number, Layout>([
  [ANSI_VERSION, ANSI],
  [OTHER_ANSI_VERSION, ANSI],
  [23, { pageSize: 512, alignment: 64, trailerSize: 16, checksumAt: 4 }],
  [36, { pageSize: 4096, alignment: 512, trailerSize: 24, checksumAt: 4 }],
]);

/** Of one block for one item. The list of an item's nodes is read again for each of them. */
const MAX_READS = 20_000;

export class Disk {
  /** Whether a block of the item has a wrong checksum. */
  isDamaged = false;
  readonly #descriptor: number;
  readonly #fileSize: number;
  readonly #reads = new Map<number, number>();
  #layout: Layout | undefined;
  #isOpening = true;
  #maxSize = Infinity;
  #size = 0;

  constructor(path: string) {
    this.#descriptor = openSync(path, 'r');
    this.#fileSize = fstatSync(this.#descriptor).size;
  }

  /** What is read from now on belongs to one item or folder, of at most this size. */
  startItem(maxSize = Infinity): void {
    this.#isOpening = false;
    this.#maxSize = maxSize;
    this.#size = 0;
    this.#reads.clear();
    this.isDamaged = false;
  }

  read(target: Uint8Array, position: number): void {
    this.#count(position, target.length);
    if (position + target.length > this.#fileSize) throw new Error('it is cut short, or points past its end');
    readSync(this.#descriptor, target, 0, target.length, position);
    if (position === 0) {
      this.#layout = LAYOUTS.get(target[VERSION_AT]);
      if (target[VERSION_AT] === OTHER_ANSI_VERSION) target[VERSION_AT] = ANSI_VERSION;
    } else if (!this.#isPage(target) && !this.#hasRightChecksum(target, position)) {
      // The library believes any length in the list of property names.
      if (this.#isOpening) throw new Error('its list of property names has a wrong checksum');
      this.isDamaged = true;
    }
  }

  close(): void {
    closeSync(this.#descriptor);
  }

  #count(position: number, length: number): void {
    const reads = (this.#reads.get(position) ?? 0) + 1;
    this.#reads.set(position, reads);
    if (reads > MAX_READS) throw new Error('its blocks are in a loop');
    if (reads === 1) this.#size += length;
    if (this.#size > this.#maxSize) {
      throw new LimitError('maxMessageSize', `Message has over ${this.#maxSize} bytes (limit maxMessageSize)`);
    }
  }

  /** The pages of the two indexes are all read at the start. */
  #isPage({ length }: Uint8Array): boolean {
    return this.#isOpening && length === this.#layout?.pageSize;
  }

  /** §5.3: CRC-32, with neither of its two inversions. That of zeros is 0, so the trailer's length counts too. */
  #hasRightChecksum(block: Uint8Array, position: number): boolean {
    const { alignment, trailerSize, checksumAt } = this.#layout ?? ANSI;
    const end = position + Math.ceil((block.length + trailerSize) / alignment) * alignment;
    const trailer = Buffer.alloc(trailerSize);
    readSync(this.#descriptor, trailer, 0, trailerSize, end - trailerSize);
    return trailer.readUInt16LE() === block.length && trailer.readInt32LE(checksumAt) === ~crc32(block, 0xffffffff);
  }
}
