import { type Dialect, detectDialect, type Message, type MessageOptions, parseMessage } from '@imf/message';
import { loadCharsetDetector } from '../load.js';
import type { ReadingFlags } from '../reading-flags.js';

const guessCharset = (bytes: Uint8Array): string | undefined => loadCharsetDetector().detectCharset(bytes);

/** How the flags say that a message is to be read, but for its dialect. */
export function messageOptions(flags: ReadingFlags): Omit<MessageOptions, 'dialect'> {
  const { maxMessageSize, maxHeaderSize, maxTotalHeaderSize, maxHeaderTokens, maxDepth, maxParts, keepNames } = flags;
  const fallbackCharset = flags.charset ?? guessCharset;
  return {
    maxMessageSize,
    maxHeaderSize,
    maxTotalHeaderSize,
    maxHeaderTokens,
    maxDepth,
    maxParts,
    keepNames,
    fallbackCharset,
  };
}

export function parseByFlags(bytes: Uint8Array, flags: ReadingFlags): Message<Dialect> {
  const options: MessageOptions = messageOptions(flags);
  options.dialect = flags.dialect === 'auto' ? detectDialect(bytes, options) : flags.dialect;
  return parseMessage<Dialect>(bytes, options);
}
