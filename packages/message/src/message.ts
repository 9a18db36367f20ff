import type { AddressIn, Mailbox } from '@imf/address';
import type { DateTime } from '@imf/datetime';
import type { Dialect } from '@imf/lexer';
import { scanForValue } from '@imf/lexer/internal';
import { type Bytes, plainView } from './bytes/native.js';
import { readAddressField, readAuthors, readMailboxField } from './fields/addresses/read.js';
import { type AuthenticationResults, readAuthenticationResults } from './fields/authentication-results.js';
import { readDate, withIsoText } from './fields/date.js';
import { type DeliveryStatus, readDeliveryStatus } from './fields/delivery-status.js';
import { type FieldOptions, type FieldValue, refuse } from './fields/grammar.js';
import { messageIdsIn, referencesIn } from './fields/identifiers/read.js';
import { readKeywords } from './fields/keywords.js';
import { type MailingList, readMailingList } from './fields/mailing-list.js';
import { type Received, readReceived } from './fields/received/read.js';
import { groupResentFields, type ResentBlock, readResentBlock } from './fields/resent.js';
import { returnPathIn } from './fields/return-path.js';
import { applyEdits, type Edit, prepending, replacing } from './header/edit.js';
import type { Field } from './header/field.js';
import type { FieldList } from './header/field-list.js';
import { type MessageInput, openStored } from './header/stored.js';
import { type Attachment, toAttachment } from './mime/attachment.js';
import { type Bodies, joinView, sortBodies } from './mime/bodies.js';
import { contentOf, textOf } from './mime/content.js';
import { type Entity, isDeliveryReport, leavesOf } from './mime/entity.js';
import { MimePart } from './mime/part.js';
import { readTree } from './mime/tree.js';
import { type MessageOptions, type Settings, settingsOf } from './options.js';
import type { AttachmentInput } from './write/attachment.js';
import { writeField } from './write/field.js';
import { attaching, removingParts, replacingPart } from './write/parts.js';

/** A node of the MIME tree. */
export type Part = MimePart<Message>;

/** An attachment of a parsed message. `part` and `message` are not enumerable, so copies and JSON leave them out. */
export interface MessageAttachment extends Attachment {
  /** Its node in the MIME tree, which has its headers. */
  readonly part: Part;
  /** The attached email, if the type is message/rfc822 or message/global. */
  readonly message: Message | undefined;
}

/** One getter for all attachments, so that they share a shape in V8. */
const ENCLOSED_MESSAGE = {
  get(this: MessageAttachment): Message | undefined {
    return this.part.message;
  },
};

export interface MessageJSON {
  from: Mailbox[];
  sender?: Mailbox;
  replyTo: Mailbox[];
  to: Mailbox[];
  cc: Mailbox[];
  bcc: Mailbox[];
  subject?: string;
  date?: DateTime & { iso: string };
  messageId?: string;
  inReplyTo: string[];
  references: string[];
  keywords: string[];
  comments: string[];
  returnPath?: string;
  received: Received[];
  resent: ResentBlock[];
  list?: MailingList;
  authenticationResults: AuthenticationResults[];
  deliveryStatus: DeliveryStatus[];
  fields: { name: string; value: string }[];
  text?: string;
  html?: string;
  attachments: (Omit<Attachment, 'content' | 'parameters'> & { size: number })[];
}

/** The values that few callers want. They are cached apart, so that they cost the others nothing. */
type RareValues = Partial<
  Pick<
    MessageJSON,
    'keywords' | 'comments' | 'received' | 'resent' | 'list' | 'authenticationResults' | 'deliveryStatus'
  >
>;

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
  readonly #fields: FieldList;
  readonly #settings: Settings;
  #from: Mailbox[] | undefined;
  #sender: Mailbox[] | undefined;
  #replyTo: Mailbox[] | undefined;
  #to: Mailbox[] | undefined;
  #cc: Mailbox[] | undefined;
  #bcc: Mailbox[] | undefined;
  #root: Part | undefined;
  #partsByEntity: Map<Entity, Part> | undefined;
  #bodies: Bodies | undefined;
  #attachments: MessageAttachment[] | undefined;
  readonly #rare: RareValues = {};
  #date: DateTime | undefined;
  #inReplyTo: string[] | undefined;
  #references: string[] | undefined;

  private constructor(entity: Entity) {
    this.#entity = entity;
    this.#fields = entity.header.fields;
    this.#settings = entity.stored.settings;
  }

  /** The dialect that it is read in. */
  get dialect(): D {
    return this.#settings.dialect as D;
  }

  /** Every header field, in order and with duplicates. */
  get fields(): readonly Field[] {
    return this.#fields.all;
  }

  /** The first header with this name, ignoring case. */
  get(name: string): Field | undefined {
    return this.#fields.first(name);
  }

  getAll(name: string): Field[] {
    return this.#fields.named(name);
  }

  /** Parses any header as addresses, and keeps its groups. */
  addresses(fieldName: string): AddressIn<D>[] {
    return readAddressField(this.#fields, fieldName, this.#settings) as AddressIn<D>[];
  }

  /** An author with a name and no usable address has the address `''`. */
  get from(): Mailbox[] {
    this.#from ??= readAuthors(this.#fields, this.#settings);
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
    this.#date ??= readDate(this.get('Date')?.text, this.dialect);
    return this.#date;
  }

  /** Without angle brackets, like every message ID that imf returns. */
  get messageId(): string | undefined {
    return messageIdsIn(this.#fields.first('Message-ID'), this.dialect)[0];
  }

  get inReplyTo(): string[] {
    this.#inReplyTo ??= referencesIn(this.#fields.first('In-Reply-To'), this.dialect);
    return this.#inReplyTo;
  }

  get references(): string[] {
    this.#references ??= referencesIn(this.#fields.first('References'), this.dialect);
    return this.#references;
  }

  get keywords(): string[] {
    this.#rare.keywords ??= this.#fields
      .named('Keywords')
      .flatMap(({ source }) => readKeywords(scanForValue(source, this.dialect)));
    return this.#rare.keywords;
  }

  get comments(): string[] {
    this.#rare.comments ??= this.#fields.named('Comments').map(({ text }) => text);
    return this.#rare.comments;
  }

  /** The address that bounces go to. It is `''` for `<>`, which a bounce itself has. */
  get returnPath(): string | undefined {
    const field = this.get('Return-Path');
    return field && returnPathIn(field.value);
  }

  /** The Received headers in their order, so the last server comes first. */
  get received(): Received[] {
    this.#rare.received ??= this.#fields.named('Received').map(({ value }) => readReceived(value, this.dialect));
    return this.#rare.received;
  }

  /** The newest first. */
  get resent(): ResentBlock[] {
    this.#rare.resent ??= groupResentFields(this.#fields.all).map((block) => readResentBlock(block, this.#settings));
    return this.#rare.resent;
  }

  get list(): MailingList | undefined {
    this.#rare.list ??= readMailingList(this.#fields);
    return this.#rare.list;
  }

  get authenticationResults(): AuthenticationResults[] {
    this.#rare.authenticationResults ??= this.#fields.named('Authentication-Results').map(readAuthenticationResults);
    return this.#rare.authenticationResults;
  }

  /** If it is a bounce, what it says of each recipient. */
  get deliveryStatus(): DeliveryStatus[] {
    this.#rare.deliveryStatus ??= leavesOf(this.#entity)
      .filter(isDeliveryReport)
      .flatMap((report) => readDeliveryStatus(textOf(report)));
    return this.#rare.deliveryStatus;
  }

  /** The top of the MIME tree. */
  get root(): Part {
    this.#root ??= new MimePart(this.#entity, openEnclosed);
    return this.#root;
  }

  /** Every body part in order, as plain text. It is `undefined` if none of them is plain. */
  get text(): string | undefined {
    return joinView(this.#sorted(), 'text/plain');
  }

  /** Every body part in order, as HTML, which is not sanitised. It is `undefined` if none of them is HTML. */
  get html(): string | undefined {
    return joinView(this.#sorted(), 'text/html');
  }

  /** Every part that is not the body or a multipart, including inline images. */
  get attachments(): MessageAttachment[] {
    this.#attachments ??= this.#sorted().attached.map((leaf) => {
      const attachment = Object.defineProperty(toAttachment(leaf), 'part', { value: this.#partOf(leaf) });
      return Object.defineProperty(attachment, 'message', ENCLOSED_MESSAGE) as MessageAttachment;
    });
    return this.#attachments;
  }

  /** Returns a copy with this header replaced, and any repeats of it removed. A new header is added last. */
  withField(name: string, value: FieldValue, options?: FieldOptions): Message<D> {
    return editMessage(this, replacing(this.#entity, name, writeField(name, value, options)));
  }

  /** Returns a copy with one more header, at the top. */
  prependField(name: string, value: FieldValue, options?: FieldOptions): Message<D> {
    return editMessage(this, [prepending(this.#entity, writeField(name, value, options))]);
  }

  /** Returns a copy without any header of that name. */
  withoutField(name: string): Message<D> {
    return editMessage(this, replacing(this.#entity, name, ''));
  }

  /** A copy without a part or an attachment, or several. They must be this message's own, not an earlier copy's. */
  withoutPart(part: Part | Attachment | readonly (Part | Attachment)[]): Message<D> {
    return editMessage(this, removingParts(this.#entity, this.#entitiesOf([part].flat())));
  }

  /** A copy with other content, or a part of any message, in place of a part or an attachment. */
  withPart(part: Part | Attachment, replacement: AttachmentInput | Part): Message<D> {
    const content = replacement instanceof MimePart ? MimePart.entityOf(replacement) : replacement;
    return editMessage(this, replacingPart(this.#entity, this.#entitiesOf([part])[0], content));
  }

  /** A copy with one more attachment. The message becomes multipart/mixed if it is not already. */
  withAttachment(attachment: AttachmentInput): Message<D> {
    return editMessage(this, attaching(this.#entity, attachment));
  }

  /** The input, byte for byte. It is the same memory, not a copy. */
  toBytes(): Bytes {
    const { stored, depth, start, end } = this.#entity;
    return depth ? plainView(stored.bytes, start, end) : plainView(stored.original);
  }

  /** Its values, with the size of each attachment in place of its content. */
  toJSON(): MessageJSON {
    return {
      from: this.from,
      sender: this.sender,
      replyTo: this.replyTo,
      to: this.to,
      cc: this.cc,
      bcc: this.bcc,
      subject: this.subject,
      date: this.date && withIsoText(this.date),
      messageId: this.messageId,
      inReplyTo: this.inReplyTo,
      references: this.references,
      keywords: this.keywords,
      comments: this.comments,
      returnPath: this.returnPath,
      received: this.received,
      resent: this.resent,
      list: this.list,
      authenticationResults: this.authenticationResults,
      deliveryStatus: this.deliveryStatus,
      fields: this.#fields.all.map((field) => field.toJSON()),
      text: this.text,
      html: this.html,
      attachments: this.attachments.map(({ content, parameters: _, ...rest }) => ({ ...rest, size: content.length })),
    };
  }

  #sorted(): Bodies {
    this.#bodies ??= sortBodies(this.#entity);
    return this.#bodies;
  }

  #partOf(entity: Entity): Part {
    if (!this.#partsByEntity) {
      const parts = [this.root];
      for (const { parts: children } of parts) for (const child of children) parts.push(child);
      this.#partsByEntity = new Map(parts.map((part) => [MimePart.entityOf(part), part]));
    }
    return this.#partsByEntity.get(entity) ?? this.root;
  }

  #entitiesOf(parts: (Part | Attachment)[]): Entity[] {
    const attached = new Map<Attachment, Entity>(
      this.attachments.map((attachment, index) => [attachment, this.#sorted().attached[index]]),
    );
    return parts.map((part) => {
      if (part instanceof MimePart) return MimePart.entityOf(part);
      return (
        attached.get(part) ??
        refuse('part', 'does not belong to this message; after an edit, use the parts of the new message')
      );
    });
  }

  #mailboxes(name: string): Mailbox[] {
    return readMailboxField(this.#fields, name, this.#settings);
  }

  /**
   * `console.log` shows only what can be read, so not the `iso` and `size` that JSON adds. Node cuts long content short.
   * @internal
   */
  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return { ...this.toJSON(), date: this.date, attachments: this.attachments };
  }
}

function openEnclosed(entity: Entity): Message {
  return Message.of(entity.enclosed ?? readTree(openStored(contentOf(entity), entity.stored.settings)));
}

export function editMessage<D extends Dialect>(message: Message<D>, edits: readonly Edit[]): Message<D> {
  const entity = Message.entityOf(message);
  return Message.of(readTree(openStored(applyEdits(entity, edits), entity.stored.settings, entity.stored)));
}

/**
 * Reads a message. It keeps the input and does not copy it, so leave those bytes unchanged.
 * @throws LimitError if a limit is exceeded. Bad syntax never throws.
 * @example const { from, subject, text, attachments } = parseMessage(bytes);
 */
export function parseMessage<D extends Dialect = 'rfc5322'>(
  input: MessageInput,
  options?: MessageOptions & { dialect?: D },
): Message<D> {
  return Message.of(readTree(openStored(input, settingsOf(options))));
}
