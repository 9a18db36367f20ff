import { trimSpace } from '@imf/lexer/internal';
import { plainView } from '../bytes/native.js';
import type { Range } from '../bytes/range.js';
import { type Field, findField, findFields } from '../header/field.js';
import { contentOf, textOf } from './content.js';
import { type Entity, isMessageType, transferEncodingOf } from './entity.js';
import type { Parameterized } from './parameters/parameterized.js';
import { readParameterized } from './parameters/read.js';
import { decodeText } from './text.js';

export interface PartJSON {
  contentType: string;
  filename?: string;
  contentId?: string;
  parts: PartJSON[];
}

/**
 * A node of the MIME tree. Its values are decoded on first use. The type of an enclosed message is a parameter, since
 * messages are built on parts.
 */
export class MimePart<Message> {
  readonly #entity: Entity;
  readonly #openMessage: (entity: Entity) => Message;
  #parts: MimePart<Message>[] | undefined;
  #disposition: Parameterized | undefined;
  #content: Uint8Array | undefined;
  #text: string | undefined;
  #message: Message | undefined;

  /** @internal */
  constructor(entity: Entity, openMessage: (entity: Entity) => Message) {
    this.#entity = entity;
    this.#openMessage = openMessage;
  }

  get fields(): readonly Field[] {
    return this.#entity.header.fields;
  }

  /** The first field of a name, in any case. */
  get(name: string): Field | undefined {
    return findField(this.#entity.header.fields, name);
  }

  getAll(name: string): Field[] {
    return findFields(this.#entity.header.fields, name);
  }

  /** Header lines that are no field and no fold. */
  get strayLines(): string[] {
    return this.#entity.header.strays.map((line) => line.value);
  }

  /** Such as `text/plain`: in lower case, and with the defaults of RFC 2045 and RFC 2046. */
  get contentType(): string {
    return this.#entity.type;
  }

  /** Of Content-Type, by name in lower case. */
  get parameters(): ReadonlyMap<string, string> {
    const { header, parameters } = this.#entity;
    return header.block.ascii && parameters.size ? parameters : this.#read('Content-Type').parameters;
  }

  /** `inline`, `attachment` or another word, in lower case. */
  get disposition(): string | undefined {
    return this.#readDisposition().value || undefined;
  }

  get dispositionParameters(): ReadonlyMap<string, string> {
    return this.#readDisposition().parameters;
  }

  /** As the sender wrote it, so it is not safe to use as a path. */
  get filename(): string | undefined {
    return this.dispositionParameters.get('filename') || this.parameters.get('name') || undefined;
  }

  /** Without angle brackets. */
  get contentId(): string | undefined {
    const value = this.get('Content-ID')?.value ?? '';
    return trimSpace(/<([^<>]*)>/.exec(value)?.[1] ?? value) || undefined;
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
   * What a message/rfc822 or message/global part encloses.
   * @throws LimitError only if that message is transfer-encoded, since it is then first parsed here.
   */
  get message(): Message | undefined {
    if (isMessageType(this.contentType)) this.#message ??= this.#openMessage(this.#entity);
    return this.#message;
  }

  /** The body as written. */
  get body(): Uint8Array {
    const { stored, header, end } = this.#entity;
    return plainView(stored.bytes, header.bodyStart, end);
  }

  /** The body with its transfer encoding undone. */
  get content(): Uint8Array {
    this.#content ??= plainView(contentOf(this.#entity));
    return this.#content;
  }

  /** The content of a text/* part, decoded, with LF line ends. */
  get text(): string | undefined {
    if (this.contentType.startsWith('text/')) this.#text ??= textOf(this.#entity);
    return this.#text;
  }

  /** The shape of the tree, without content. */
  toJSON(): PartJSON {
    const { contentType, filename, contentId } = this;
    return { contentType, filename, contentId, parts: this.parts.map((part) => part.toJSON()) };
  }

  #read(name: string): Parameterized {
    const field = findField(this.#entity.header.fields, name);
    return field ? readParameterized(field.source) : { value: '', parameters: new Map() };
  }

  #readDisposition(): Parameterized {
    this.#disposition ??= this.#read('Content-Disposition');
    return this.#disposition;
  }

  #textIn(range: Range | undefined): string | undefined {
    return range && decodeText(this.#entity.stored.bytes.subarray(range.start, range.end)).replaceAll('\r\n', '\n');
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return this.toJSON();
  }
}
