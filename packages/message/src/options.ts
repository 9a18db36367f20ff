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

function settle(options: MessageOptions): Settings {
  const { maxMessageSize = 256 * 2 ** 20, maxHeaderSize = 4 * 2 ** 20, maxDepth = 100, maxParts = 10_000 } = options;
  return { dialect: dialectOf(options), maxMessageSize, maxHeaderSize, maxDepth, maxParts };
}

const DEFAULTS = /* @__PURE__ */ settle({});

export const settingsOf = (options: MessageOptions | undefined): Settings => (options ? settle(options) : DEFAULTS);

const COUNTED: Record<LimitName, string> = {
  maxMessageSize: 'bytes',
  maxHeaderSize: 'bytes in a header section',
  maxDepth: 'levels of MIME parts',
  maxParts: 'MIME parts',
};

export const limitError = (settings: Settings, limit: LimitName): LimitError =>
  new LimitError(limit, `Message has over ${settings[limit]} ${COUNTED[limit]} (limit ${limit})`);
