import type { AddressIn, Mailbox } from '@imf/address';
import { type DateTime, parseDateTime } from '@imf/datetime';
import type { Dialect } from '@imf/lexer';
import { plainView } from './bytes/native.js';
import { readAddressField, readMailboxField } from './fields/addresses.js';
import { type AuthenticationResults, readAuthenticationResults } from './fields/authentication-results.js';
import { type DeliveryStatus, readDeliveryStatus } from './fields/delivery-status.js';
import { identifiersIn } from './fields/identifiers.js';
import { readKeywords } from './fields/keywords.js';
import { type MailingList, readMailingList } from './fields/mailing-list.js';
import { scanQuietly } from './fields/quietly.js';
import { type Received, readReceived } from './fields/received.js';
import { groupResentFields, type ResentBlock, readResentBlock } from './fields/resent.js';
import { readPath } from './fields/return-path.js';
import { applyEdits, type Edit, prepending, replacing } from './header/edit.js';
import { type Field, findField, findFields, type HeaderField } from './header/field.js';
import { type MessageInput, openStored } from './header/stored.js';
import { type MessageJSON, toJSON } from './json.js';
import { type Attachment, type Bodies, joinTexts, sortBodies, toAttachment } from './mime/bodies.js';
import { contentOf } from './mime/content.js';
import { type Entity, leavesOf, readTree } from './mime/entity.js';
import { Part } from './mime/part.js';
import { type MessageOptions, settingsOf } from './options.js';
import { type FieldOptions, type FieldValue, writeField } from './write/field.js';

/** A parsed message. It never changes, and it decodes each value on first use. */
export class Message<D extends Dialect = 'rfc5322'> {
  /** @internal */
  static of<D extends Dialect = 'rfc5322'>(entity: Entity): Message<D> {
    return new Message(entity);
  }

  /** @internal */
  static entityOf(message: Message<Dialect>): Entity {
    return message.#entity;
  }

  readonly #entity: Entity;
  readonly #fields: HeaderField[];
  #from: Mailbox[] | undefined;
  #sender: Mailbox[] | undefined;
  #replyTo: Mailbox[] | undefined;
  #to: Mailbox[] | undefined;
  #cc: Mailbox[] | undefined;
  #bcc: Mailbox[] | undefined;
  #root: Part | undefined;
  #bodies: Bodies | undefined;
  #attachments: Attachment[] | undefined;
  #rare: Map<string, unknown> | undefined;
  #date: DateTime | undefined;
  #inReplyTo: string[] | undefined;
  #references: string[] | undefined;

  private constructor(entity: Entity) {
    this.#entity = entity;
    this.#fields = entity.header.fields;
  }

  /** The dialect that it is read in. */
  get dialect(): D {
    return this.#entity.stored.settings.dialect as D;
  }

  /** Every field, in order and with duplicates. */
  get fields(): readonly Field[] {
    return this.#fields;
  }

  /** The first field of a name, in any case. */
  get(name: string): Field | undefined {
    return findField(this.#fields, name);
  }

  getAll(name: string): Field[] {
    return findFields(this.#fields, name);
  }

  /** Any field read as addresses, with its groups kept. */
  addresses(fieldName: string): AddressIn<D>[] {
    return readAddressField(this.#fields, fieldName, this.dialect) as AddressIn<D>[];
  }

  get from(): Mailbox[] {
    this.#from ??= this.#mailboxes('From');
    return this.#from;
  }

  get sender(): Mailbox | undefined {
    this.#sender ??= this.#mailboxes('Sender');
    return this.#sender[0];
  }

  get replyTo(): Mailbox[] {
    this.#replyTo ??= this.#mailboxes('Reply-To');
    return this.#replyTo;
  }

  get to(): Mailbox[] {
    this.#to ??= this.#mailboxes('To');
    return this.#to;
  }

  get cc(): Mailbox[] {
    this.#cc ??= this.#mailboxes('Cc');
    return this.#cc;
  }

  get bcc(): Mailbox[] {
    this.#bcc ??= this.#mailboxes('Bcc');
    return this.#bcc;
  }

  get subject(): string | undefined {
    return this.get('Subject')?.text;
  }

  /** `undefined` if it is missing or cannot be read. */
  get date(): DateTime | undefined {
    const value = this.get('Date')?.value;
    if (value) this.#date ??= parseDateTime(value, { dialect: this.dialect }).value;
    return this.#date;
  }

  /** Without angle brackets, as all identifiers are. */
  get messageId(): string | undefined {
    return identifiersIn(this.get('Message-ID')?.value, true, this.dialect)[0];
  }

  get inReplyTo(): string[] {
    this.#inReplyTo ??= identifiersIn(this.get('In-Reply-To')?.value, false, this.dialect);
    return this.#inReplyTo;
  }

  get references(): string[] {
    this.#references ??= identifiersIn(this.get('References')?.value, false, this.dialect);
    return this.#references;
  }

  get keywords(): string[] {
    return this.#each('Keywords', ({ source }) => readKeywords(scanQuietly(source, this.dialect)));
  }

  get comments(): string[] {
    return this.#each('Comments', ({ text }) => [text]);
  }

  /** `''` for the null path of a bounce. */
  get returnPath(): string | undefined {
    const field = this.get('Return-Path');
    return field && readPath(scanQuietly(field.value));
  }

  /** As in the header: the last hop first. */
  get received(): Received[] {
    return this.#each('Received', ({ value }) => [readReceived(value, this.dialect)]);
  }

  /** The newest first. */
  get resent(): ResentBlock[] {
    return this.#once('resent', () =>
      groupResentFields(this.#fields).map((block) => readResentBlock(block, this.dialect)),
    );
  }

  get list(): MailingList | undefined {
    return this.#once('list', () => readMailingList(this.#fields));
  }

  get authenticationResults(): AuthenticationResults[] {
    return this.#each('Authentication-Results', ({ value }) => [readAuthenticationResults(value)]);
  }

  /** If it is a bounce, what it says of each recipient. */
  get deliveryStatus(): DeliveryStatus[] {
    return this.#once('deliveryStatus', () =>
      leavesOf(this.#entity)
        .filter(({ type }) => /^message\/(global-)?delivery-status$/.test(type))
        .flatMap((report) => readDeliveryStatus(contentOf(report), report.stored.settings)),
    );
  }

  /** The top of the MIME tree. */
  get root(): Part {
    this.#root ??= new Part(this.#entity, openEnclosed);
    return this.#root;
  }

  /** Every inline text/plain part, in order. It is never made from the HTML. */
  get text(): string | undefined {
    return joinTexts(this.#sorted.text);
  }

  /** Every inline text/html part, in order, as it was sent: it is not sanitised. */
  get html(): string | undefined {
    return joinTexts(this.#sorted.html);
  }

  /** Every leaf that is in neither `text` nor `html`. */
  get attachments(): Attachment[] {
    this.#attachments ??= this.#sorted.attached.map(toAttachment);
    return this.#attachments;
  }

  /** A copy in which the first field of that name is replaced and any others are gone. A new name goes last. */
  withField(name: string, value: FieldValue, options?: FieldOptions): Message<D> {
    return editMessage(this, replacing(this.#entity, name, writeField(name, value, options)));
  }

  /** A copy with one more field, at the top. */
  prependField(name: string, value: FieldValue, options?: FieldOptions): Message<D> {
    return editMessage(this, [prepending(this.#entity, writeField(name, value, options))]);
  }

  /** A copy with no field of that name. */
  withoutField(name: string): Message<D> {
    return editMessage(this, replacing(this.#entity, name, ''));
  }

  /** The input, byte for byte. It is the same memory, not a copy. */
  toBytes(): Uint8Array {
    const { stored, depth, start, end } = this.#entity;
    return depth ? plainView(stored.bytes, start, end) : plainView(stored.original);
  }

  /** Its values, with the size of each attachment in place of its content. */
  toJSON(): MessageJSON {
    return toJSON(this);
  }

  get #sorted(): Bodies {
    this.#bodies ??= sortBodies(this.root);
    return this.#bodies;
  }

  #mailboxes(name: string): Mailbox[] {
    return readMailboxField(this.#fields, name, this.dialect);
  }

  /** Caches the values that few callers want, which then cost the others nothing. */
  #once<T>(key: string, read: () => T): T {
    this.#rare ??= new Map();
    if (!this.#rare.has(key)) this.#rare.set(key, read());
    return this.#rare.get(key) as T;
  }

  #each<T>(name: string, read: (field: HeaderField) => T[]): T[] {
    return this.#once(name, () => findFields(this.#fields, name).flatMap(read));
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return this.toJSON();
  }
}

function openEnclosed(entity: Entity): Message {
  return Message.of(entity.enclosed ?? readTree(openStored(contentOf(entity), entity.stored.settings)));
}

export function editMessage<D extends Dialect>(message: Message<D>, edits: readonly Edit[]): Message<D> {
  const entity = Message.entityOf(message);
  return Message.of(readTree(openStored(applyEdits(entity, edits), entity.stored.settings, entity.stored.isText)));
}

/**
 * Reads a message. It keeps the input and does not copy it, so leave those bytes unchanged.
 * @throws LimitError past a limit. Bad syntax never throws.
 */
export function parseMessage<D extends Dialect = 'rfc5322'>(
  input: MessageInput,
  options?: MessageOptions & { dialect?: D },
): Message<D> {
  return Message.of(readTree(openStored(input, settingsOf(options))));
}
