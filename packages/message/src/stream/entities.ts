// Walks the MIME tree of a message as it arrives. Each decision is made by the code of `parseMessage`, on a window.
import { CR, LF } from '@imf/lexer/internal';
import { quickView } from '../bytes/native.js';
import type { HeaderOwner } from '../header/fields.js';
import { skipPreface } from '../header/preface.js';
import { type Header, readHeader } from '../header/section.js';
import type { Stored } from '../header/stored.js';
import { HeaderBudget } from '../mime/budget.js';
import { Entity, isMediaType } from '../mime/entity.js';
import { settleType } from '../mime/media-type.js';
import { splitMultipart } from '../mime/multipart.js';
import { isLegacyLabel } from '../mime/named-charsets.js';
import { readParameterized } from '../mime/parameters/read.js';
import { findParts } from '../mime/split.js';
import { codingOf, transferEncodingOf } from '../mime/transfer-encoding.js';
import { limitError, type Settings } from '../options.js';
import { decoded } from './decoders.js';
import { LOOK_AHEAD, type Read, skipAll, Window } from './pieces.js';
import { Sections } from './sections.js';

/** An entity whose header has been read. It holds only that header, and its body is in the window. */
export interface Opened {
  entity: Entity;
  window: Window;
}

export interface Leaf {
  entity: Entity;
  content: Read;
}

interface Splitting {
  boundary: string;
  /** Whether the whole body is transfer-encoded. */
  isEncoded: boolean;
  /** Whether the first delimiter is missing. */
  startsWithPart: boolean;
}

interface Level {
  entity: Entity;
  sections: Sections;
  isDecoded: boolean;
  startsWithPart: boolean;
}

/** Room for what a file puts before a header. */
const PREFACE_SIZE = 2048;
/** Past this size, a window is searched again only once it has doubled. */
const SMALL_WINDOW = 4096;
const MAX_LABELLED = 4;

/** Makes a test for an empty line, which looks at each byte once. */
function emptyLineTest(from = 0): (bytes: Uint8Array) => boolean {
  let lineStart = from;
  let searched = from;
  return (bytes) => {
    for (let end = bytes.indexOf(LF, searched); end >= 0; end = bytes.indexOf(LF, lineStart)) {
      if (end === lineStart || (end === lineStart + 1 && bytes[lineStart] === CR)) return true;
      lineStart = end + 1;
    }
    searched = bytes.length;
    return false;
  };
}

const wholeLinesOf = (bytes: Uint8Array): Uint8Array => bytes.subarray(0, bytes.lastIndexOf(LF) + 1 || bytes.length);

function headerIn(bytes: Uint8Array, owner: HeaderOwner, settings: Settings): Header {
  const range = { start: 0, end: bytes.length };
  return readHeader(
    bytes,
    owner === 'message' ? { ...range, start: skipPreface(bytes, range) } : range,
    owner,
    settings,
  );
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
    const settings = this.#settings;
    if (!parent) {
      // The empty line that has come may be one that stands before the header.
      const { start, fields } = headerIn(window.bytes, 'message', settings);
      if (fields.count) await window.fill(settings.maxHeaderSize + PREFACE_SIZE, emptyLineTest(start));
      else await window.fill(LOOK_AHEAD);
    }
    const { bodyStart } = headerIn(window.bytes, parent ? 'part' : 'message', settings);
    const entity = this.#entityOver(quickView(new Uint8Array(window.bytes.subarray(0, bodyStart))), parent);
    this.#budget.addHeader(entity);
    if (entity.depth > settings.maxDepth) throw limitError(settings, 'maxDepth');
    return { entity, window };
  }

  /** The leaves in order. What is not read of one is skipped when the next is asked for. */
  async *leaves(root: Opened): AsyncGenerator<Leaf, void> {
    const levels: Level[] = [];
    for (let opened: Opened | undefined = root; opened; opened = await this.#openNext(levels)) {
      const { entity, window } = opened;
      const isDecoded = levels.at(-1)?.isDecoded ?? false;
      const split = await this.#settle(opened, isDecoded);
      const body = window.from(entity.end);
      if (split) {
        const { boundary, isEncoded, startsWithPart } = split;
        const sections = new Sections(isEncoded ? decoded(body, entity) : body, boundary);
        entity.multipart = { boundary, preamble: entity.bodyRange, parts: [], epilogue: undefined };
        levels.push({ entity, sections, isDecoded: isDecoded || isEncoded, startsWithPart });
        continue;
      }
      // Text with no label is likely to be in a charset that an earlier part names.
      const isLabelled = entity.parent && isLegacyLabel(entity.parameters.get('charset'));
      if (isLabelled && root.entity.parts.length < MAX_LABELLED) root.entity.parts = [...root.entity.parts, entity];
      yield { entity, content: decoded(body, entity) };
    }
    await skipAll(root.window.from(root.window.bytes.length));
  }

  #entityOver(bytes: Uint8Array, parent: Entity | undefined): Entity {
    const settings = this.#settings;
    const stored: Stored = { settings, original: bytes, bytes, utf16: undefined, crLineEnds: false, isText: false };
    return new Entity(
      stored,
      { start: 0, end: bytes.length },
      headerIn(bytes, parent ? 'part' : 'message', settings),
      parent,
    );
  }

  async #openNext(levels: Level[]): Promise<Opened | undefined> {
    for (let level = levels.at(-1); level; level = levels.at(-1)) {
      const hasPart = level.startsWithPart || (await level.sections.next());
      level.startsWithPart = false;
      this.lacksCloseDelimiter ||= !hasPart && !level.sections.wasClosed;
      if (!hasPart) levels.pop();
      else if (++this.#partCount > this.#settings.maxParts) throw limitError(this.#settings, 'maxParts');
      else return this.open(await fillHeader(level.sections.read, this.#settings), level.entity);
    }
    return undefined;
  }

  /** Gives the entity its type, and finds how it is split if it is a multipart. It looks ahead only as far as it must. */
  async #settle({ entity, window }: Opened, isDecoded: boolean): Promise<Splitting | undefined> {
    const [field, second] = entity.header.fields.named('Content-Type');
    const isInDoubt =
      second !== undefined || (field !== undefined && !isMediaType(readParameterized(field.binary).value));
    settleType(entity);
    if (!isInDoubt && !entity.type.startsWith('multipart/')) return undefined;
    const isPlain = !isInDoubt && !codingOf(transferEncodingOf(entity));
    await window.fill(entity.end + LOOK_AHEAD, isPlain ? firstPartTest(entity) : undefined);

    const ahead = this.#entityOver(window.hasEnded ? window.bytes : wholeLinesOf(window.bytes), entity.parent);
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

/** Makes a test of whether the declared boundary has opened a part. */
function firstPartTest({ end, parameters }: Entity): (bytes: Uint8Array) => boolean {
  const boundary = parameters.get('boundary');
  let searched = 0;
  return (bytes) => {
    if (!boundary || (searched > SMALL_WINDOW && bytes.length - end < 2 * searched)) return false;
    searched = bytes.length - end;
    return (
      splitMultipart(bytes, { start: end, end: Math.max(end, bytes.lastIndexOf(LF) + 1) }, boundary, 0) !== undefined
    );
  };
}
