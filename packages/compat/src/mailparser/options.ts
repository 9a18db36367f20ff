import type { MessageOptions } from '@imf/message';
import type { MailParserOptions } from './types.js';

const HONOURED = new Set<string>([
  'skipHtmlToText',
  'maxHtmlLengthToParse',
  'formatDateString',
  'skipImageLinks',
  'keepCidLinks',
  'maxInlinedImagesSize',
  'skipTextToHtml',
  'skipTextLinks',
  'keepDeliveryStatus',
  'checksumAlgo',
  'defaultTextCharset',
  'maxHeadSize',
  'maxChildNodes',
  'ignoreEmbedded',
  'defaultInlineEmbedded',
] satisfies (keyof MailParserOptions)[]);

/** @throws TypeError for an option that would have no effect. */
export function toMessageOptions(options: MailParserOptions): Omit<MessageOptions, 'dialect'> {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || HONOURED.has(name)) continue;
    const why = name === 'Iconv' ? 'imf decodes charsets itself' : `the options are ${[...HONOURED].join(', ')}`;
    throw new TypeError(`simpleParser cannot honour the option ${name}, so leave it out: ${why}`);
  }
  const { defaultTextCharset, maxHeadSize, maxChildNodes } = options;
  return {
    fallbackCharset: defaultTextCharset,
    maxHeaderSize: maxHeadSize || undefined,
    maxParts: maxChildNodes || undefined,
  };
}
