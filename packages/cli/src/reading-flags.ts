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
] as const;

export type InputFormat = (typeof INPUT_FORMATS)[number];

/** The flags of every command that reads mail. */
export interface ReadingFlags extends Omit<MessageOptions, 'dialect'> {
  dialect?: Dialect | 'auto';
  inputFormat?: InputFormat;
  charset?: string;
  search?: string;
  unique?: boolean;
  unpackTnef?: boolean;
}
