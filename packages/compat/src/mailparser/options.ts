import { LimitError, type MessageOptions, type Part } from '@imf/message';
import type { MailParserOptions } from './types.js';

/** Options that mailparser does not know are ignored, as it ignores them. */
export function toMessageOptions(options: MailParserOptions): Omit<MessageOptions, 'dialect'> {
  const { defaultTextCharset, maxHeadSize, maxChildNodes } = options;
  return {
    fallbackCharset: defaultTextCharset || undefined,
    maxHeaderSize: maxHeadSize || undefined,
    maxParts: maxChildNodes || undefined,
  };
}

export const withLimitCode = (error: unknown): unknown =>
  error instanceof LimitError ? Object.assign(error, { code: 'EMAXLEN' }) : error;

type Labels = Pick<Part, 'contentType' | 'disposition'>;

/** Whether a part goes into the text, and is no attachment. */
export function isShownText({ contentType, disposition = 'inline' }: Labels, options: MailParserOptions): boolean {
  const isStatus = contentType === 'message/delivery-status' && !options.keepDeliveryStatus;
  return (contentType === 'text/plain' || contentType === 'text/html' || isStatus) && disposition === 'inline';
}

/** The same for an enclosed message. */
export function isShownMessage({ disposition }: Labels, options: MailParserOptions): boolean {
  if (options.ignoreEmbedded) return false;
  return options.defaultInlineEmbedded ? disposition !== 'attachment' : disposition === 'inline';
}
