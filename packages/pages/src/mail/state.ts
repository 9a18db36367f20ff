// What a mail store knows of a message, beside the message itself.

/** The letters are those of a Maildir's file names. */
export const FLAG_LETTERS = {
  draft: 'D',
  flagged: 'F',
  forwarded: 'P',
  replied: 'R',
  seen: 'S',
  deleted: 'T',
} as const;

export type Flag = keyof typeof FLAG_LETTERS;

export const FLAGS = Object.keys(FLAG_LETTERS) as Flag[];

export interface State {
  /** From the top. The inbox has no name. */
  folder: string[];
  flags: Flag[];
  labels: string[];
  /** When it arrived, in milliseconds since 1970. */
  arrival?: number;
}

/** The flags for which `isSet` is true, in the order of their letters. */
export const flagsWhere = (isSet: Partial<Record<Flag, unknown>>): Flag[] => FLAGS.filter((flag) => isSet[flag]);
