// Walks the MIME tree of a message as it arrives. Each decision is made by the code of `parseMessage`, on a window.
import { LF } from '@imf/lexer/internal';
import { quickView } from '../bytes/native.js';
import type { Header } from '../header/section.js';
import type { Stored } from '../header/stored.js';
import { isBody } from '../mime/bodies.js';
import { HeaderBudget } from '../mime/budget.js';
import { Entity, isMediaType } from '../mime/entity.js';
import { settleType } from '../mime/media-type.js';
import { isLegacyLabel, isSevenBitJapanese, MAX_NAMED } from '../mime/named-charsets.js';
import { readParameterized } from '../mime/parameters/read.js';
import { findParts } from '../mime/split.js';
import { codingOf, transferEncodingOf } from '../mime/transfer-encoding.js';
import { checkDepth, readEntityHeader } from '../mime/tree.js';
import { limitError, type Settings } from '../options.js';
import { decoded } from './decoders.js';
import { emptyLineTest, firstPartTest } from './look-ahead.js';
import { LOOK_AHEAD, type Read, skipAll, Window } from './pieces.js';
import { Sections } from './sections.js';
import { Sorter } from './sorting.js';

/** An entity whose header has been read. It holds only that header, and its body is in the window. */
export interface Opened {
  entity: Entity;
  window: Window;
}

/** A multipart around a part. */
export interface PathStep {
  readonly contentType: string;
  /** Which of its parts is meant, from 0. */
  readonly index: number;
}

export interface Leaf {
  path: readonly PathStep[];
  entity: Entity;
  isAttachment: boolean;
  content: Read;
}

interface Splitting {
  boundary: string;
  /** Whether the whole body is transfer-encoded. */
  isEncoded: boolean;
  /** Whether the first delimiter is missing. */
  startsWithPart: boolean;
}

/** A multipart whose parts are being read. */
interface Level {
  /** Of the part that is being read. */
  index: number;
  entity: Entity;
  sections: Sections;
  sorter: Sorter;
  /** Whether it, or one around it, was transfer-encoded as a whole. Only one such layer is undone. */
  isDecoded: boolean;
  /** Whether its next part comes with no delimiter before it. */
  startsWithPart: boolean;
}

/** Room for what a file puts before a header. */
const PREFACE_SIZE = 2048;

/** A line that is longer than this is no delimiter, however it goes on. */
const LONGEST_DELIMITER = 2048;

/** An unfinished line may only seem to be a delimiter. A long one stays, since it may be all that a part has so far. */
function withoutDoubtfulEnd(bytes: Uint8Array): Uint8Array {
  const lastLine = bytes.lastIndexOf(LF) + 1;
  return lastLine && bytes.length - lastLine <= LONGEST_DELIMITER ? bytes.subarray(0, lastLine) : bytes;
}

/** A broken or repeated Content-Type is settled by what the body holds. */
function isTypeInDoubt({ header }: Entity): boolean {
  const fields = header.fields.named('Content-Type');
  return fields.length > 1 || fields.some(({ binary }) => !isMediaType(readParameterized(binary).value));
}

/** Text with no label is likely to be in a charset that an earlier part names. */
function keepCharsetHint(message: Entity, leaf: Entity): void {
  const label = leaf.parameters.get('charset');
  const namesCharset = leaf !== message && (isLegacyLabel(label) || isSevenBitJapanese(label));
  if (namesCharset && message.charsetHints.length < MAX_NAMED) message.charsetHints = [...message.charsetHints, leaf];
}

export async function fillHeader(read: Read, { maxHeaderSize }: Settings): Promise<Window> {
  const window = new Window(read);
  await window.fill(maxHeaderSize + PREFACE_SIZE, emptyLineTest());
  return window;
}

export class Walk {
  readonly #settings: Settings;
  readonly #budget: HeaderBudget;
  #partCount = 0;
  lacksCloseDelimiter = false;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#budget = new HeaderBudget(settings);
  }

  async open(window: Window, parent?: Entity): Promise<Opened> {
    if (!parent) await this.#fillPastPreface(window);
    const { bodyStart } = this.#headerIn(window.bytes, parent);
    const entity = this.#entityOver(quickView(new Uint8Array(window.bytes.subarray(0, bodyStart))), parent);
    this.#budget.addHeader(entity);
    checkDepth(entity);
    return { entity, window };
  }

  /** The leaves in order. What is not read of one is skipped when the next is asked for. */
  async *leaves(root: Opened): AsyncGenerator<Leaf, void> {
    const levels: Level[] = [];
    for (let opened: Opened | undefined = root; opened; opened = await this.#openNext(levels)) {
      const { entity, window } = opened;
      const isDecoded = levels.at(-1)?.isDecoded ?? false;
      const split = await this.#settle(opened, isDecoded);
      const outer = levels.at(-1)?.sorter;
      const body = window.from(entity.end);
      if (split) {
        const { boundary, isEncoded, startsWithPart } = split;
        const sections = new Sections(isEncoded ? decoded(body, entity) : body, boundary);
        entity.multipart = { boundary, preamble: entity.bodyRange, parts: [], epilogue: undefined };
        outer?.sort(entity);
        const sorter = new Sorter(entity, outer);
        levels.push({ entity, sections, sorter, isDecoded: isDecoded || isEncoded, startsWithPart, index: -1 });
        continue;
      }
      keepCharsetHint(root.entity, entity);
      const isAttachment = outer ? outer.sort(entity) : !isBody(entity, true);
      const path = levels.map((level) => ({ contentType: level.entity.type, index: level.index }));
      yield { entity, path, isAttachment, content: decoded(body, entity) };
    }
    await skipAll(root.window.from(root.window.bytes.length));
  }

  /** The empty line that has come may be one that stands before the message's header. */
  async #fillPastPreface(window: Window): Promise<void> {
    const { start, fields } = this.#headerIn(window.bytes);
    if (fields.count) await window.fill(this.#settings.maxHeaderSize + PREFACE_SIZE, emptyLineTest(start));
    else await window.fill(LOOK_AHEAD);
  }

  #headerIn(bytes: Uint8Array, parent?: Entity): Header {
    return readEntityHeader(bytes, { start: 0, end: bytes.length }, parent ? 'part' : 'message', this.#settings);
  }

  #entityOver(bytes: Uint8Array, parent: Entity | undefined): Entity {
    const settings = this.#settings;
    const stored: Stored = { settings, original: bytes, bytes, utf16: undefined, crLineEnds: false, isText: false };
    return new Entity(stored, { start: 0, end: bytes.length }, this.#headerIn(bytes, parent), parent);
  }

  async #openNext(levels: Level[]): Promise<Opened | undefined> {
    for (let level = levels.at(-1); level; level = levels.at(-1)) {
      const hasPart = level.startsWithPart || (await level.sections.next());
      level.startsWithPart = false;
      level.index++;
      this.lacksCloseDelimiter ||= !hasPart && !level.sections.wasClosed;
      if (!hasPart) levels.pop();
      else if (++this.#partCount > this.#settings.maxParts) throw limitError(this.#settings, 'maxParts');
      else return this.open(await fillHeader(level.sections.read, this.#settings), level.entity);
    }
    return undefined;
  }

  /** Gives the entity its type, and finds how it is split if it is a multipart. It looks ahead only as far as it must. */
  async #settle({ entity, window }: Opened, isDecoded: boolean): Promise<Splitting | undefined> {
    const isInDoubt = isTypeInDoubt(entity);
    settleType(entity);
    if (!isInDoubt && !entity.type.startsWith('multipart/')) return undefined;
    const isFirstPartEnough = !isInDoubt && !codingOf(transferEncodingOf(entity));
    await window.fill(entity.end + LOOK_AHEAD, isFirstPartEnough ? firstPartTest(entity) : undefined);

    // The same entity with the start of its body, which the code of `parseMessage` can judge.
    const ahead = this.#entityOver(window.hasEnded ? window.bytes : withoutDoubtfulEnd(window.bytes), entity.parent);
    settleType(ahead);
    const split = ahead.type.startsWith('multipart/')
      ? findParts(ahead, { room: 1, mayDecode: !isDecoded })
      : undefined;
    entity.type = ahead.type;
    entity.typeField = entity.header.fields.all.find(({ start }) => start === ahead.typeField?.start);
    if (!split) return undefined;
    const { boundary, preamble, parts } = split.multipart;
    return { boundary, isEncoded: split.stored !== ahead.stored, startsWithPart: parts[0].start === preamble.start };
  }
}
