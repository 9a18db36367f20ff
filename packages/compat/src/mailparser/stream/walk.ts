// Goes through a streamed message, and through the enclosed messages that are shown in its text.
import { LimitError, type Message, type MessageOptions, type Part, parseMessage } from '@imf/message';
import type { StreamedPart } from '@imf/message/stream';
import { rivalTypesIn, withFirstType } from '../../first-type.js';
import { canOpen, childId, type Place } from '../../leaves.js';
import type { Described } from '../attachments.js';
import type { Shown } from '../bodies.js';
import { isShownMessage, isShownText, toMessageOptions } from '../options.js';
import type { MailParserOptions } from '../types.js';
import { openMessage } from './open.js';

/** `streamMessage` has these limits for each message. Here they hold for enclosed messages together. */
const MAX_DEPTH = 100;
const MAX_PARTS = 10_000;

const CRLF = Uint8Array.of(13, 10);

interface Position extends Place {
  isAlternative: boolean;
  depth: number;
}

export interface Receiver {
  header(header: Message): void;
  attachment(described: Described, content: ReadableStream<Uint8Array>): Promise<void>;
}

function positionOf({ path }: StreamedPart, outer: Position): Position {
  const isInside = (type: string): boolean => path.some(({ contentType }) => contentType === type);
  return {
    id: path.reduce((id, { index }) => childId(id, index), outer.id),
    isRelated: outer.isRelated || isInside('multipart/related'),
    isAlternative: outer.isAlternative || isInside('multipart/alternative'),
    depth: outer.depth + path.length,
  };
}

export class Walk {
  readonly #options: MailParserOptions;
  readonly #reading: Omit<MessageOptions, 'dialect'>;
  readonly #receiver: Receiver;
  readonly #shown: Shown[] = [];
  #partCount = 0;

  constructor(options: MailParserOptions, receiver: Receiver) {
    this.#options = options;
    this.#reading = { ...toMessageOptions(options), maxMessageSize: Infinity };
    this.#receiver = receiver;
  }

  /** Gives what makes up the text. */
  async read(source: AsyncIterable<Uint8Array>): Promise<Shown[]> {
    const { header, parts } = await openMessage(source, this.#reading);
    this.#receiver.header(header);
    const top = { id: '', isRelated: false, isAlternative: false, depth: 0 };
    for await (const part of parts) await this.#readPart(part, positionOf(part, top));
    return this.#shown;
  }

  async #readPart(part: StreamedPart, position: Position): Promise<void> {
    this.#checkLimits(position);
    const hasRivalTypes = rivalTypesIn(part.fields).length > 0;
    const labels = hasRivalTypes ? this.#partOf(part.fields) : part;
    if (isShownText(labels, this.#options)) {
      const text = hasRivalTypes ? await this.#textByFirstType(part) : await part.text();
      const { isAlternative, id } = position;
      this.#shown.push({ part: labels, text, isAlternative, isWholeMessage: id === '' });
      return;
    }
    const header = this.#partOf(part.fields);
    const isMessage = canOpen({ contentType: labels.contentType, transferEncoding: header.transferEncoding });
    if (!isMessage || !isShownMessage(labels, this.#options))
      return this.#receiver.attachment({ ...position, part: labels, header }, part.content);
    const enclosed = await openMessage(part.content as unknown as AsyncIterable<Uint8Array>, this.#reading);
    this.#shown.push({ enclosed: enclosed.header });
    const inside = { ...position, depth: position.depth + 1 };
    for await (const inner of enclosed.parts) await this.#readPart(inner, positionOf(inner, inside));
  }

  #checkLimits({ depth }: Position): void {
    const { maxParts = MAX_PARTS } = this.#reading;
    if (depth > MAX_DEPTH) throw new LimitError('maxDepth', `Message has over ${MAX_DEPTH} levels of MIME parts`);
    if (depth > 0 && ++this.#partCount > maxParts)
      throw new LimitError('maxParts', `Message has over ${maxParts} MIME parts (option maxChildNodes)`);
  }

  #partOf(fields: StreamedPart['fields'], body = new Uint8Array()): Part {
    const bytes = Buffer.concat([...fields.map(({ raw }) => raw), CRLF, body]);
    return withFirstType(parseMessage(bytes, this.#reading).root, this.#reading);
  }

  async #textByFirstType({ fields, content }: StreamedPart): Promise<string> {
    const decoded = new Uint8Array(await new Response(content).arrayBuffer());
    const firstType = fields.filter(({ name }) => /^content-type$/i.test(name)).slice(0, 1);
    return this.#partOf(firstType, decoded).text ?? '';
  }
}
