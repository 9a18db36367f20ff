import { type Message, type MessageOptions, type MessageSource, parseMessage, readMessage } from '@imf/message';
import { withMessage } from '../fields.js';
import { type Leaf, listLeaves } from '../leaves.js';
import { otpOf } from '../otp.js';
import { toAttachment } from './attachments.js';
import { bodiesOf, type Shown } from './bodies.js';
import { headerLinesOf, headersOf, shortcutsTo } from './headers.js';
import { embedPictures } from './image-links.js';
import { isShownMessage, isShownText, toMessageOptions, withLimitCode } from './options.js';
import type { SimpleParserCallback as Callback, LinkedMail, SimpleParserOptions, Source } from './types.js';

function toShown({ part, opened, alternative, id }: Leaf): Shown {
  if (opened) return { enclosed: opened };
  const text = part.text ?? new TextDecoder().decode(part.content).replaceAll('\r\n', '\n');
  return { part, text, isAlternative: alternative !== undefined, isWholeMessage: id === '' };
}

function toParsedMail(message: Message, options: SimpleParserOptions): LinkedMail {
  const leaves = listLeaves(message, ({ part }) => isShownMessage(part, options), toMessageOptions(options));
  const isShown = ({ part, opened }: Leaf): boolean => opened !== undefined || isShownText(part, options);
  const attachments = leaves.filter((leaf) => !isShown(leaf)).map((leaf) => toAttachment(leaf, options));
  const headerLines = headerLinesOf(message.root);
  const headers = headersOf(message.root, headerLines);
  const bodies = bodiesOf(leaves.filter(isShown).map(toShown), options);
  const html = bodies.html && embedPictures(bodies.html, attachments, options);
  return withMessage(
    { attachments, headers, headerLines, ...otpOf(message), ...bodies, html, ...shortcutsTo(headers) },
    message,
  );
}

async function read(source: Source, options: Omit<MessageOptions, 'dialect'>): Promise<Message> {
  try {
    if (typeof source === 'string' || ArrayBuffer.isView(source)) return parseMessage(source, options);
    return await readMessage(source as MessageSource, options);
  } catch (error) {
    throw withLimitCode(error);
  }
}

/**
 * Reads a message as mailparser's `simpleParser` does. The result's `message` is imf's own.
 * @example const { from, subject, text, attachments } = await simpleParser(source);
 */
export function simpleParser(source: Source, callback: Callback): void;
export function simpleParser(source: Source, options: SimpleParserOptions, callback: Callback): void;
export function simpleParser(source: Source, options?: SimpleParserOptions): Promise<LinkedMail>;
export function simpleParser(
  source: Source,
  second?: SimpleParserOptions | Callback,
  third?: Callback,
): Promise<LinkedMail> | undefined {
  if (source === null || source === undefined) throw new TypeError('simpleParser needs a Buffer, a string or a stream');
  const callback = typeof second === 'function' ? second : third;
  const options = (typeof second === 'object' && second) || {};
  const parse = async (): Promise<LinkedMail> => toParsedMail(await read(source, toMessageOptions(options)), options);
  if (!callback) return parse();
  parse().then((mail) => callback(null, mail), callback as (error: unknown) => void);
  return undefined;
}
