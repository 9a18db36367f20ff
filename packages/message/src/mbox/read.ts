import type { Diagnostic, Dialect } from '@imf/lexer';
import { NONE, Report, trimSpace } from '@imf/lexer/internal';
import { type ChunkSource, chunksOf } from '../bytes/chunks.js';
import { type Bytes, encodeUtf8, plainView, toBinary } from '../bytes/native.js';
import { COLON, isFieldLine, skipNameInBytes } from '../header/names.js';
import { type Message, parseMessage } from '../message.js';
import { limitError, type MessageOptions, type Settings, settingsOf } from '../options.js';
import { unquoteFromLines } from './quoting.js';
import * as rules from './rules.js';
import { type ArchiveVariant, FROM_SEPARATOR, ITS_SEPARATOR, type Separator, TENEX_SEPARATOR } from './separators.js';
import { type Piece, Splitter } from './splitter.js';

export type MboxSource = Uint8Array | ArrayBuffer | string | ChunkSource;

export interface ReadMboxOptions extends MessageOptions {
  /** @default 'mboxrd' */
  variant?: ArchiveVariant;
  /** Returns only the messages whose `offset` is at least `start` and less than `end`, and stops reading after them. */
  range?: { start?: number; end?: number };
  /**
   * The file offset at which the source starts. So that imf can tell where a message begins, it must be 0 or at least
   * 4 bytes before `range.start`. The Content-Length variants must be read from 0.
   * @default 0
   */
  position?: number;
  /** With `position`, the archive's first line, which shows the form of its separators if they are not the usual ones. */
  firstLine?: string;
}

export interface MboxEntry<D extends Dialect = 'rfc5322'> {
  /** Where its "From " line, or other separator, starts in the archive. */
  readonly offset: number;
  /** Where the message itself starts. */
  readonly messageOffset: number;
  /** Without its line ending. `''` if there is none. */
  readonly fromLine: string;
  /** The message with its "From " lines unquoted. Throws a LimitError if it is past `maxMessageSize`. */
  readonly bytes: Bytes;
  /** Parsed on first use. A LimitError comes from here, so one bad message does not end the reading. */
  readonly message: Message<D>;
  /** Warnings that the archive may have been split wrongly here. Their positions are offsets into the archive. */
  readonly diagnostics: readonly Diagnostic[];
}

function startsWithField(bytes: Uint8Array): boolean {
  const sampleSize = Math.min(bytes.length, 200);
  const nameEnd = skipNameInBytes(bytes, 0, sampleSize);
  if (nameEnd > 0 && bytes[nameEnd] === COLON) return true;
  return isFieldLine(toBinary(bytes, 0, sampleSize).replace(/^>From .*\n/, ''));
}

function listDoubts({ offset, messageOffset, separator, bytes, possibleSeparator }: Piece): readonly Diagnostic[] {
  const lacksHeader = offset > 0 && separator.startsWith('From ') && bytes?.length && !startsWithField(bytes);
  if (!lacksHeader && possibleSeparator === undefined) return NONE;
  const report = new Report();
  if (lacksHeader) report.add(rules.doubtfulSeparator, offset, messageOffset);
  if (possibleSeparator !== undefined)
    report.add(rules.missedSeparator, possibleSeparator, possibleSeparator + 'From '.length);
  return report.diagnostics;
}

class Entry<D extends Dialect> implements MboxEntry<D> {
  readonly offset: number;
  readonly messageOffset: number;
  readonly fromLine: string;
  readonly #piece: Piece;
  readonly #bytes: Uint8Array | undefined;
  readonly #settings: Settings;
  #message: Message<D> | undefined;

  constructor(piece: Piece, variant: ArchiveVariant, settings: Settings) {
    const { offset, messageOffset, separator, bytes } = piece;
    this.#piece = piece;
    this.offset = offset;
    this.messageOffset = messageOffset;
    this.fromLine = variant === 'its' ? '' : trimSpace(separator).replace(/^>/, '');
    this.#bytes = bytes && unquoteFromLines(bytes, variant);
    this.#settings = settings;
  }

  #whole(): Uint8Array {
    if (!this.#bytes || this.#bytes.length > this.#settings.maxMessageSize)
      throw limitError(this.#settings, 'maxMessageSize');
    return this.#bytes;
  }

  get diagnostics(): readonly Diagnostic[] {
    return listDoubts(this.#piece);
  }

  get bytes(): Bytes {
    return plainView(this.#whole());
  }

  get message(): Message<D> {
    this.#message ??= parseMessage(this.#whole(), this.#settings) as Message<D>;
    return this.#message;
  }
}

const SEPARATORS = new Map<string, Separator>([
  ...['mboxrd', 'mboxo', 'mboxcl', 'mboxcl2'].map((variant): [string, Separator] => [variant, FROM_SEPARATOR]),
  ['its', ITS_SEPARATOR],
  ['tenex', TENEX_SEPARATOR],
]);

function createSplitter(
  variant: ArchiveVariant,
  { range, position = 0, firstLine }: ReadMboxOptions,
  maxSize: number,
): Splitter {
  const separator = SEPARATORS.get(variant);
  if (!separator) throw new RangeError(`Unknown variant "${variant}": use ${[...SEPARATORS.keys()].join(', ')}`);
  const contentLength = variant.startsWith('mboxcl');
  if (position && (contentLength || position > (range?.start ?? 0) - 4)) {
    throw new RangeError(
      'position must be 0, or at least 4 bytes before range.start; for mboxcl and mboxcl2 it must be 0',
    );
  }
  return new Splitter({
    separator,
    emptyLineAfter: separator === FROM_SEPARATOR,
    contentLength,
    maxSize,
    position,
    firstLine,
  });
}

function toBytesOrChunks(source: MboxSource): Uint8Array | ChunkSource {
  if (typeof source === 'string') return encodeUtf8(source);
  return source instanceof ArrayBuffer ? new Uint8Array(source) : source;
}

/**
 * Reads the messages of an archive, holding one at a time. Text before the first separator is an entry too.
 * @example for await (const { message } of readMbox(createReadStream('mail.mbox'))) console.log(message.subject);
 */
export async function* readMbox<D extends Dialect = 'rfc5322'>(
  source: MboxSource,
  options: ReadMboxOptions & { dialect?: D } = {},
): AsyncIterable<MboxEntry<D>> {
  const { variant = 'mboxrd', range: { start = 0, end = Infinity } = {} } = options;
  const settings = settingsOf(options);
  const splitter = createSplitter(variant, options, settings.maxMessageSize);
  const input = toBytesOrChunks(source);
  if (ArrayBuffer.isView(input)) splitter.window.adopt(input);
  else {
    for await (const chunk of chunksOf(input)) {
      if (!ArrayBuffer.isView(chunk))
        throw new TypeError('An archive must come as bytes: open the stream without an encoding');
      splitter.append(chunk);
      for (let piece = splitter.next(); piece; piece = splitter.next()) {
        if (piece.offset >= start && piece.offset < end) yield new Entry<D>(piece, variant, settings);
      }
      if (splitter.settled >= end) return;
    }
  }
  splitter.window.isComplete = true;
  for (let piece = splitter.next(); piece && piece.offset < end; piece = splitter.next()) {
    if (piece.offset >= start) yield new Entry<D>(piece, variant, settings);
  }
}
