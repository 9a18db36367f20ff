import { LimitError, type MessageOptions } from '@imf/message';

export interface OutlookOptions extends Omit<MessageOptions, 'dialect'> {
  /** Called for each damaged file, which stays attached as it is. */
  onWarning?: (warning: { message: string }) => void;
}

/** The defaults of `parseMessage`. They hold while a file is read too, before there is a message to parse. */
const LIMITS = {
  maxMessageSize: { byDefault: 256 * 2 ** 20, counts: 'bytes' },
  maxDepth: { byDefault: 100, counts: 'levels of attached emails' },
  maxHeaderTokens: { byDefault: 400_000, counts: 'properties, with 8 for each recipient and attachment' },
  maxParts: { byDefault: 10_000, counts: 'attachments' },
};

export function requireWithin(options: OutlookOptions, limit: keyof typeof LIMITS, count: number): void {
  const most = options[limit] ?? LIMITS[limit].byDefault;
  if (count > most) throw new LimitError(limit, `Message has over ${most} ${LIMITS[limit].counts} (limit ${limit})`);
}

/** A recipient takes about this many words and marks in a header, and as much memory as this many properties. */
export const PROPERTIES_PER_ROW = 8;

export type Counter = (count: number) => void;

/** Counts the properties of a file, with those of the messages that it encloses. */
export function createCounter(options: OutlookOptions): Counter {
  let total = 0;
  return (count) => {
    total += count;
    requireWithin(options, 'maxHeaderTokens', total);
  };
}

/** For what is parsed on the way. The result is parsed under the caller's limits. */
export const UNLIMITED = { maxMessageSize: Infinity, maxParts: Infinity, maxDepth: 1000 };
