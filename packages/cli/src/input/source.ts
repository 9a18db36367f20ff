// One file of the input, as the walk found it.
import type { Origin } from '@imf/pages/mail/place';

/** Why a file under an input was not read. */
export type SkipReason =
  'index' | 'notMail' | 'empty' | 'hidden' | 'arriving' | 'detached' | 'link' | 'special' | 'output' | 'unreadable';

/**
 * What a file's name and place say of it. Where `mail` is expected, anything else is an error. Otherwise the content
 * decides: `perhaps` takes any mail, and `mailbox` only an mbox or a .pst.
 */
export type Expectation = 'mail' | 'perhaps' | 'mailbox';

export type { Origin };

export interface Placement {
  /** The mail folder that the file is in. */
  folder: string[];
  origin: Origin;
  expects: Expectation;
  /** The reason to give if it turns out not to be read. */
  otherwise: SkipReason;
  /** Whether it is only counted, and not opened. */
  isSkipped?: boolean;
  /** Whether it is in a Maildir's `cur` or `new`, where a file is a message and never a folder. */
  isInMaildir?: boolean;
  /** Whether the files beside it show that it is an mbox. */
  isMailbox?: boolean;
}

export interface Source extends Placement {
  /** `-` for stdin. */
  path: string;
  /** Whether it was found in a folder, and not named by the user. */
  wasFound: boolean;
  /** Who may read it, given the folders above it, as the mode of a copy. */
  mode: number;
  /** 0 for stdin or a pipe. */
  size: number;
  /** When a file that was found in a folder was last changed. */
  time?: number;
  /** If only a piece of it is to be read: the messages that start in this range. */
  range?: { start: number; end: number };
}
