import { type Dialect, FormatError, leavesOf, type Message, type Part, parseMessage } from '@imf/message';
import { checkParsed } from '@imf/message/internal';
import { DamagedFileError } from '../bytes.js';
import { type OutlookOptions, UNLIMITED } from '../options.js';
import { type Content, type ItemContent, readContent } from '../write/content.js';
import { entityOf, joinEntities, writeContent } from '../write/entities.js';
import { LargeFiles } from '../write/large-files.js';
import { valuesOf, writeItem } from '../write/message.js';
import { isTnef, readTnefItem } from './read.js';

/** Each costs a copy of the message. Real mail has one. */
const MAX_PACKED_PARTS = 20;

const isPacked = (part: Part): boolean =>
  (/ms-tnef$/.test(part.contentType) || /\.(dat|tnef)$/i.test(part.filename ?? '')) && isTnef(part.content);

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/** A style sheet or a head with its content, any other tag, or an entity. */
const MARKUP = /<(style|head)\b[\s\S]*?(<\/\1|$)|<[^<>]*>|&\w+;/gi;
const MIN_SHARE_OF_WORDS = 0.8;

/** Exchange sends the text outside too, converted, so the two are alike but seldom equal. */
function saysTheSame(outer: string, { text, html = '' }: Content): boolean {
  const outerWords = new Set(wordsOf(outer));
  const inner = wordsOf(text ?? html.replace(MARKUP, ' '));
  return inner.filter((word) => outerWords.has(word)).length >= inner.length * MIN_SHARE_OF_WORDS;
}

const toPart = (entity: Uint8Array): Part => parseMessage(entity, UNLIMITED).root;

/** Puts the content in place of the leaf at `index`, with no second copy of a body that the message already has. */
function replaceLeaf<D extends Dialect>(message: Message<D>, index: number, content: ItemContent): Message<D> {
  const leaves = leavesOf(message.root);
  const outer = message.text?.trim() ? message.text : message.html;
  const hasBody = content.text !== undefined || content.html !== undefined;
  const isRepeated = outer !== undefined && outer.trim() !== '' && saysTheSame(outer, content);
  const plainIndex = leaves.findIndex(({ contentType, filename }) => contentType === 'text/plain' && !filename);
  const hasOnlyPlainText = message.html === undefined && plainIndex >= 0;
  const addsHtml = isRepeated && hasOnlyPlainText && content.html !== undefined;
  const pictures = addsHtml ? content.attachments.filter(({ inline }) => inline) : [];
  const rest = isRepeated
    ? { text: content.details, attachments: content.attachments.filter(({ inline }) => !(addsHtml && inline)) }
    : content;

  const taken = message.toBytes().length;
  const addsBody = hasBody && !isRepeated;
  const isEmpty = !addsBody && !content.details && !rest.attachments.length;
  const unpacked = isEmpty
    ? message.withoutPart(leaves[index])
    : message.withPart(leaves[index], toPart(writeContent(rest, taken)));
  if (!addsHtml) return unpacked;
  const after = leavesOf(unpacked.root);
  const plain = after[plainIndex < index ? plainIndex : plainIndex + after.length - leaves.length];
  const rich = writeContent({ html: content.html, attachments: pictures }, taken);
  return unpacked.withPart(plain, toPart(joinEntities('alternative', [entityOf(plain), rich], taken)));
}

function unpackLeaf<D extends Dialect>(message: Message<D>, part: Part, options: OutlookOptions): Message<D> {
  const item = readTnefItem(part.content, options);
  const content = readContent(item, valuesOf(item, options), options, (inner) => writeItem(inner, options, 1));
  const large = new LargeFiles();
  const attachments = content.attachments.map((attachment) => large.setAside(attachment));
  const unpacked = replaceLeaf(message, leavesOf(message.root).indexOf(part), { ...content, attachments });
  if (!large.size) return unpacked;
  return parseMessage(large.putBack(unpacked.toBytes()), { ...options, dialect: message.dialect });
}

/**
 * Puts the bodies, attachments and attached emails of a winmail.dat in its place. It returns the same message if there is
 * none. One that is damaged stays attached.
 * @throws LimitError if a limit is exceeded.
 * @example const { attachments } = unpackTnef(parseMessage(bytes));
 */
export function unpackTnef<D extends Dialect>(message: Message<D>, options: OutlookOptions = {}): Message<D> {
  checkParsed(message);
  let damagedCount = 0;
  let unpacked = message;
  for (let round = 0; round < MAX_PACKED_PARTS; round++) {
    const [part] = leavesOf(unpacked.root).filter(isPacked).slice(damagedCount);
    if (!part) break;
    try {
      unpacked = unpackLeaf(unpacked, part, options);
    } catch (error) {
      if (!(error instanceof DamagedFileError || error instanceof FormatError)) throw error;
      options.onWarning?.({ message: `${error.message}, so it stays attached` });
      damagedCount++;
    }
  }
  return unpacked;
}
