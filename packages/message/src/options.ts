import { type Dialect, LimitError, type LimitName, type ParseOptions } from '@imf/lexer';
import { type CharsetGuesser, charsetFor, dialectOf } from '@imf/lexer/internal';

export interface MessageOptions extends ParseOptions {
  /** In bytes. @default 256 MiB */
  maxMessageSize?: number;
  /** The most bytes of headers in one message or part. @default 4 MiB */
  maxHeaderSize?: number;
  /** The most bytes of headers in all parts together. @default 16 MiB, and more in step with `maxHeaderSize` */
  maxTotalHeaderSize?: number;
  /** The most headers, plus the words and punctuation marks in structured ones such as To. @default 400000, and more in step with `maxHeaderSize` */
  maxHeaderTokens?: number;
  /** How deeply multiparts and attached emails may be nested. @default 100 */
  maxDepth?: number;
  /** The most MIME parts and attached emails in total. @default 10000 */
  maxParts?: number;
  /**
   * For 8-bit text that is not UTF-8, in a message that names no charset for it: a label, or a function that guesses one.
   * The function is called once for a message, with all such text in it.
   * @default 'windows-1252'
   */
  fallbackCharset?: string | ((bytes: Uint8Array) => string | undefined);
  /** Lists keep a member that is only a name, with the address `''`. From always does. @default false */
  keepNames?: boolean;
}

type MessageLimit = LimitName & keyof MessageOptions;

export interface Settings extends Record<MessageLimit, number> {
  dialect: Dialect;
  fallbackCharset: CharsetGuesser | undefined;
  keepNames: boolean;
}

export const DEFAULT_LIMITS: Readonly<Record<MessageLimit, number>> = {
  maxMessageSize: 256 * 2 ** 20,
  maxHeaderSize: 4 * 2 ** 20,
  maxTotalHeaderSize: 16 * 2 ** 20,
  maxHeaderTokens: 400_000,
  maxDepth: 100,
  maxParts: 10_000,
};

/** A wrong label is the program's mistake, so it throws. */
function toGuesser(fallback: MessageOptions['fallbackCharset']): CharsetGuesser | undefined {
  if (typeof fallback !== 'string') return fallback;
  if (!charsetFor(fallback)) throw new RangeError(`fallbackCharset ${JSON.stringify(fallback)} is not a known charset`);
  return () => fallback;
}

function settle(options: MessageOptions): Settings {
  const maxHeaderSize = options.maxHeaderSize ?? DEFAULT_LIMITS.maxHeaderSize;
  // Whoever allows larger headers is not stopped by the limits that follow from their size.
  const scale = Math.max(1, maxHeaderSize / DEFAULT_LIMITS.maxHeaderSize);
  return {
    fallbackCharset: toGuesser(options.fallbackCharset),
    keepNames: options.keepNames ?? false,
    dialect: dialectOf(options),
    maxMessageSize: options.maxMessageSize ?? DEFAULT_LIMITS.maxMessageSize,
    maxHeaderSize,
    maxTotalHeaderSize: options.maxTotalHeaderSize ?? DEFAULT_LIMITS.maxTotalHeaderSize * scale,
    maxHeaderTokens: options.maxHeaderTokens ?? Math.round(DEFAULT_LIMITS.maxHeaderTokens * scale),
    maxDepth: options.maxDepth ?? DEFAULT_LIMITS.maxDepth,
    maxParts: options.maxParts ?? DEFAULT_LIMITS.maxParts,
  };
}

const DEFAULT_SETTINGS = /* @__PURE__ */ settle({});

export const settingsOf = (options: MessageOptions | undefined): Settings =>
  options ? settle(options) : DEFAULT_SETTINGS;

const COUNTED: Record<MessageLimit, string> = {
  maxMessageSize: 'bytes',
  maxHeaderSize: 'bytes in a header section',
  maxTotalHeaderSize: 'bytes in all its header sections',
  maxHeaderTokens: 'words and marks in its header fields',
  maxDepth: 'levels of MIME parts',
  maxParts: 'MIME parts',
};

export const limitError = (settings: Settings, limit: MessageLimit): LimitError =>
  new LimitError(limit, `Message has over ${settings[limit]} ${COUNTED[limit]} (limit ${limit})`);
