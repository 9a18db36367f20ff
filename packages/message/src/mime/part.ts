import { decodeCharset } from '@imf/lexer/internal';
import { type Bytes, plainView } from '../bytes/native.js';
import type { Range } from '../bytes/range.js';
import type { Field } from '../header/field.js';
import { contentOf, textOf } from './content.js';
import { type Entity, isMessageType } from './entity.js';
import { transferEncodingOf } from './transfer-encoding.js';

export interface PartJSON {
  contentType: string;
  filename?: string;
  contentId?: string;
  parts: PartJSON[];
}

/**
 * A node of the MIME tree. Its values are decoded on first use. The type of an attached email is a parameter, since
 * messages are built on parts.
 */
export class MimePart<Message> {
  readonly #entity: Entity;
  readonly #openMessage: (entity: Entity) => Message;
  #parts: MimePart<Message>[] | undefined;
  #content: Bytes | undefined;
  #message: Message | undefined;

  /** @internal */
  static entityOf(part: MimePart<unknown>): Entity {
    return part.#entity;
  }

  /** @internal */
  constructor(entity: Entity, openMessage: (entity: Entity) => Message) {
    this.#entity = entity;
    this.#openMessage = openMessage;
  }

  get fields(): readonly Field[] {
    return this.#entity.header.fields.all;
  }

  /** The first header with this name, ignoring case. */
  get(name: string): Field | undefined {
    return this.#entity.header.fields.first(name);
  }

  getAll(name: string): Field[] {
    return this.#entity.header.fields.named(name);
  }

  /** Lines among the headers that neither start a header nor continue one. */
  get strayLines(): string[] {
    return this.#entity.header.strays.map((line) => line.value);
  }

  /** Such as `text/plain`: in lower case, and with the defaults of RFC 2045 and RFC 2046. */
  get contentType(): string {
    return this.#entity.type;
  }

  /** The parameters of Content-Type, by name in lower case. */
  get parameters(): ReadonlyMap<string, string> {
    return this.#entity.decodedParameters;
  }

  /** `inline`, `attachment` or another word, in lower case. */
  get disposition(): string | undefined {
    return this.#entity.disposition.value || undefined;
  }

  get dispositionParameters(): ReadonlyMap<string, string> {
    return this.#entity.disposition.parameters;
  }

  /** As the sender wrote it, so it is not safe to use as a path. */
  get filename(): string | undefined {
    return this.#entity.filename;
  }

  /** Without angle brackets. */
  get contentId(): string | undefined {
    return this.#entity.contentId;
  }

  /** In lower case. */
  get transferEncoding(): string {
    return transferEncodingOf(this.#entity);
  }

  /** The parts of a multipart; none for any other part. */
  get parts(): readonly MimePart<Message>[] {
    this.#parts ??= this.#entity.parts.map((entity) => new MimePart(entity, this.#openMessage));
    return this.#parts;
  }

  /** The text before a multipart's first part. */
  get preamble(): string | undefined {
    return this.#textIn(this.#entity.multipart?.preamble);
  }

  /** The text after a multipart's last part. */
  get epilogue(): string | undefined {
    return this.#textIn(this.#entity.multipart?.epilogue);
  }

  /**
   * The attached email in a message/rfc822 or message/global part.
   * @throws LimitError only if that message is transfer-encoded, since it is then first parsed here.
   */
  get message(): Message | undefined {
    if (isMessageType(this.contentType)) this.#message ??= this.#openMessage(this.#entity);
    return this.#message;
  }

  /** The header and the body as stored, which is what a signature covers. */
  get raw(): Bytes {
    const { stored, start, end } = this.#entity;
    return plainView(stored.bytes, start, end);
  }

  /** The body as written. */
  get body(): Bytes {
    return this.#entity.body;
  }

  /** The body with its transfer encoding undone. */
  get content(): Bytes {
    this.#content ??= plainView(contentOf(this.#entity));
    return this.#content;
  }

  /** The content of a text/* part, decoded, with LF line endings. */
  get text(): string | undefined {
    return this.contentType.startsWith('text/') ? textOf(this.#entity) : undefined;
  }

  /** The shape of the tree, without content. */
  toJSON(): PartJSON {
    const { contentType, filename, contentId } = this;
    return { contentType, filename, contentId, parts: this.parts.map((part) => part.toJSON()) };
  }

  /** A range of the bytes that its parts lie in. */
  #textIn(range: Range | undefined): string | undefined {
    if (!range) return undefined;
    const bytes = this.#entity.parts[0].stored.bytes.subarray(range.start, range.end);
    return decodeCharset(bytes, '', { guess: () => this.#entity.guessCharset(bytes) }).text.replaceAll('\r\n', '\n');
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return this.toJSON();
  }
}
