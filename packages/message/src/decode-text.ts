import { decodeCharset } from '@imf/lexer/internal';
import type { MessageOptions } from './options.js';

/**
 * Decodes bytes as a body with that charset label is decoded, wrong and missing labels included.
 * @example decodeText(attachment.content, attachment.parameters.get('charset'));
 */
export function decodeText(
  bytes: Uint8Array,
  charset = '',
  { fallbackCharset }: Pick<MessageOptions, 'fallbackCharset'> = {},
): string {
  const guess = (): string | undefined =>
    typeof fallbackCharset === 'function' ? fallbackCharset(bytes) : fallbackCharset;
  return decodeCharset(bytes, charset, { guess }).text;
}
