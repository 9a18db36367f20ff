import { createRequire } from 'node:module';
import { type Dialect, detectDialect, type Message, type MessageOptions, parseMessage } from '@imf/message';
import type { ReadingFlags } from '../reading-flags.js';

/** The parser asks while it reads a value, so the detector is loaded without waiting. */
function guessCharset(bytes: Uint8Array): string | undefined {
  const detector: typeof import('./charset-detector.js') = createRequire(__filename)('./charset-detector.cjs');
  return detector.detectCharset(bytes);
}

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
