import { type Dialect, LimitError, type LimitName, type ParseOptions } from '@imf/lexer';
import { dialectOf } from '@imf/lexer/internal';

export interface MessageOptions extends ParseOptions {
  /** In bytes. @default 256 MiB */
  maxMessageSize?: number;
  /** Of each header section, in bytes. @default 4 MiB */
  maxHeaderSize?: number;
  /** Of multiparts and enclosed messages in one another. @default 100 */
  maxDepth?: number;
  /** MIME parts and enclosed messages in all. @default 10000 */
  maxParts?: number;
}

export type Settings = Record<LimitName, number> & { dialect: Dialect };

export const DEFAULT_LIMITS: Readonly<Record<LimitName, number>> = {
  maxMessageSize: 256 * 2 ** 20,
  maxHeaderSize: 4 * 2 ** 20,
  maxDepth: 100,
  maxParts: 10_000,
};

function settle(options: MessageOptions): Settings {
  return {
    dialect: dialectOf(options),
    maxMessageSize: options.maxMessageSize ?? DEFAULT_LIMITS.maxMessageSize,
    maxHeaderSize: options.maxHeaderSize ?? DEFAULT_LIMITS.maxHeaderSize,
    maxDepth: options.maxDepth ?? DEFAULT_LIMITS.maxDepth,
    maxParts: options.maxParts ?? DEFAULT_LIMITS.maxParts,
  };
}

const DEFAULT_SETTINGS = /* @__PURE__ */ settle({});

export const settingsOf = (options: MessageOptions | undefined): Settings =>
  options ? settle(options) : DEFAULT_SETTINGS;

const COUNTED: Record<LimitName, string> = {
  maxMessageSize: 'bytes',
  maxHeaderSize: 'bytes in a header section',
  maxDepth: 'levels of MIME parts',
  maxParts: 'MIME parts',
};

export const limitError = (settings: Settings, limit: LimitName): LimitError =>
  new LimitError(limit, `Message has over ${settings[limit]} ${COUNTED[limit]} (limit ${limit})`);
