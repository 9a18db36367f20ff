import { NONE, trimSpace } from '@imf/lexer/internal';
import { type Bytes, plainView } from '../bytes/native.js';
import type { Range } from '../bytes/range.js';
import type { CharsetContext, HeaderField } from '../header/field.js';
import type { Header } from '../header/section.js';
import type { Stored } from '../header/stored.js';
import type { Multipart } from './multipart.js';
import { canRead, isLegacyLabel, listNamedCharsets } from './named-charsets.js';
import { readParameterized } from './parameters/read.js';
import { sampleUndeclaredText } from './undeclared.js';

const NO_PARAMETERS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map();

interface Disposition {
  value: string;
  parameters: ReadonlyMap<string, string>;
}

/** A header and a body (RFC 2045 §2.4): a message, or a part of one. `readTree` fills in its structure. */
export class Entity implements Range, CharsetContext {
  readonly stored: Stored;
  readonly start: number;
  readonly end: number;
  readonly header: Header;
  /** The multipart or the message/rfc822 part that holds it. */
  readonly parent: Entity | undefined;
  /** 0 for the message that was parsed. */
  readonly depth: number;
  /** The media type in effect. A multipart that cannot be split is a leaf, so that its content is read. */
  type = 'text/plain';
  multipart: Multipart | undefined;
  /** Whether it is declared a multipart, and its declared boundary splits nothing. */
  boundaryUnused = false;
  parts: readonly Entity[] = NONE;
  /** A streamed message keeps no `parts`. It keeps only these: the first leaves that name a charset. */
  charsetHints: readonly Entity[] = NONE;
  /** The enclosed message, unless a transfer encoding hides it. */
  enclosed: Entity | undefined;
  /** Filled by content.ts on first use. */
  content: Uint8Array | undefined;
  text: string | undefined;
  #typeField: HeaderField | undefined;
  #parameters: ReadonlyMap<string, string> | undefined;
  #disposition: Disposition | undefined;
  #namedCharsets: string[] | undefined;
  #guess: { label: string | undefined } | undefined;

  constructor(stored: Stored, { start, end }: Range, header: Header, parent: Entity | undefined) {
    this.stored = stored;
    this.start = start;
    this.end = end;
    this.header = header;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
    header.block.context = this;
  }

  /** The Content-Type field that counts. */
  get typeField(): HeaderField | undefined {
    return this.#typeField;
  }

  set typeField(field: HeaderField | undefined) {
    this.#typeField = field;
    this.#parameters = undefined;
  }

  /** Of Content-Type. They are read from the bytes, so 8-bit values are not decoded. */
  get parameters(): ReadonlyMap<string, string> {
    this.#parameters ??= this.#typeField ? readParameterized(this.#typeField.binary).parameters : NO_PARAMETERS;
    return this.#parameters;
  }

  get bodyRange(): Range {
    return { start: this.header.bodyStart, end: this.end };
  }

  /** As written. */
  get body(): Bytes {
    return plainView(this.stored.bytes, this.header.bodyStart, this.end);
  }

  /** The parameters of Content-Type as a person reads them. */
  get decodedParameters(): ReadonlyMap<string, string> {
    const { typeField, parameters } = this;
    const needsMessage = typeField && (!this.header.block.ascii || /\*=|=\?/.test(typeField.value));
    return needsMessage ? this.#read(typeField.source).parameters : parameters;
  }

  get disposition(): Disposition {
    this.#disposition ??= this.#read(this.header.fields.first('Content-Disposition')?.source);
    return this.#disposition;
  }

  get filename(): string | undefined {
    const ofType = this.decodedParameters;
    const ofDisposition = this.disposition.parameters;
    // Some programs put each of the two parameters in the other's field.
    return (
      ofDisposition.get('filename') ||
      ofType.get('name') ||
      ofType.get('filename') ||
      ofDisposition.get('name') ||
      undefined
    );
  }

  get contentId(): string | undefined {
    const value = this.header.fields.first('Content-ID')?.value ?? '';
    return trimSpace(/<([^<>]*)>/.exec(value)?.[1] ?? value) || undefined;
  }

  /** The nearest charset that the message names and that can read the bytes, else the caller's fallback. */
  guessCharset(bytes: Uint8Array): string | undefined {
    for (let entity: Entity | undefined = this; entity; entity = entity.parent) {
      const label = entity.#ownCharsets().find((named) => canRead(named, bytes));
      if (label) return label;
    }
    return this.#askFallback(bytes);
  }

  get #isMessage(): boolean {
    return !this.parent || this.parent.enclosed === this;
  }

  /** A subject is too short to tell its charset, so the caller is asked once, about all the text of the message. */
  #askFallback(bytes: Uint8Array): string | undefined {
    const { fallbackCharset } = this.stored.settings;
    if (!fallbackCharset) return undefined;
    if (this.parent && !this.#isMessage) return this.parent.#askFallback(bytes);
    if (!this.#guess) {
      const sample = sampleUndeclaredText(new Set(this.#charsetSources()));
      this.#guess = { label: fallbackCharset(sample.length ? sample : bytes) };
    }
    return this.#guess.label;
  }

  /** Of a message: the entities whose labels and text may tell its charset. */
  #charsetSources(): Entity[] {
    return [this, ...leavesOf<Entity>(this), ...this.charsetHints];
  }

  #ownCharsets(): string[] {
    const labelOf = (entity: Entity): string | undefined => entity.parameters.get('charset');
    if (!this.#isMessage) return [labelOf(this)].filter(isLegacyLabel);
    this.#namedCharsets ??= listNamedCharsets(this.#charsetSources().map(labelOf), this.header);
    return this.#namedCharsets;
  }

  #read(text: string | undefined): Disposition {
    if (text === undefined) return { value: '', parameters: NO_PARAMETERS };
    return readParameterized(text, (bytes) => this.guessCharset(bytes));
  }
}

export const isDeliveryReport = ({ type }: Entity): boolean =>
  type === 'message/delivery-status' || type === 'message/global-delivery-status';

export const isMediaType = (value: string): boolean => /^[a-z\d][^/]*\/[^/]+$/.test(value);

export const isMessageType = (type: string): boolean => type === 'message/rfc822' || type === 'message/global';

/** The leaves of a tree of entities or parts, in order. An enclosed message is a leaf. */
export function leavesOf<Node extends { readonly parts: readonly Node[] }>(root: Node): Node[] {
  const leaves: Node[] = [];
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (!node.parts.length) leaves.push(node);
    for (let index = node.parts.length - 1; index >= 0; index--) stack.push(node.parts[index]);
  }
  return leaves;
}
