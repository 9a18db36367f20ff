import type { HtmlLimits } from '@imf/body';
import type { Dialect, MessageOptions } from '@imf/message';

export const INPUT_FORMATS = [
  'eml',
  'emlx',
  'mboxrd',
  'mboxo',
  'mboxcl',
  'mboxcl2',
  'its',
  'tenex',
  'msg',
  'tnef',
  'pst',
  'sqlite',
] as const;

export type InputFormat = (typeof INPUT_FORMATS)[number];

/** Of what a .zip or .tgz unpacks to. Deflate reaches about 1,000 on a run of one byte. */
export const DEFAULT_ARCHIVE_RATIO = 500;

/** `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** The flags of every command that reads mail. */
export interface ReadingFlags extends Omit<MessageOptions, 'dialect'>, HtmlLimits {
  dialect?: Dialect | 'auto';
  inputFormat?: InputFormat;
  charset?: string;
  maxArchiveRatio?: number;
  search?: string;
  id?: string[];
  unique?: boolean;
  verbose?: boolean;
  jobs?: number;
  shard?: Shard;
  /** Set by a command whose output for a message depends on no other message. */
  usesThreads?: boolean;
  /** Set if the command judges each message or decodes its body, and so is slow beside the reading. */
  isHeavy?: boolean;
  unpackTnef?: boolean;
  /** A file that the command adds to, and so must not read. */
  outputFile?: string;
}

/** What comes once, such as the header of a CSV, comes in the first shard. */
export const isFirstShard = ({ shard }: ReadingFlags): boolean => (shard?.index ?? 1) === 1;
