import type { Chunks } from '../../input/open.js';

/** A file in a .zip or .tar. */
export interface Member {
  /** As the archive has it. It is only ever shown, and never used as a path. */
  name: string;
  /** Unpacked. */
  size: number;
  /** In milliseconds since 1970. */
  time: number;
  /** If it is a link: the name of another member if it is hard, and a relative path if it is symbolic. */
  link?: { kind: 'hard' | 'symbolic'; target: string };
  /** A device or a pipe. */
  isSpecial?: boolean;
  /** `onDamage` is for a fault that shows only when all of it has been read. */
  read(onDamage: (error: Error) => void): Chunks;
}

/** An archive is listed before it is read, since the files beside a file say what it is. */
export interface Archive {
  members: Member[];
  /** Of the archive itself, in bytes. */
  size: number;
  /** Why the list may be incomplete. */
  damage?: unknown;
  /** Members are read in order. This prepares those that are also wanted at other times. */
  keep(members: Set<Member>): Promise<void>;
  close(): Promise<void>;
}

/** The archive unpacks to more than is believable of mail, so no more of it is read. */
export class RatioError extends Error {}

/** A small archive may have any ratio. */
const FREE_BYTES = 16 * 2 ** 20;

export function checkRatio(unpacked: number, packed: number, maxRatio: number): void {
  if (unpacked <= Math.max(FREE_BYTES, packed * maxRatio)) return;
  throw new RatioError(`unpacks to over ${maxRatio} times its size; raise that with --max-archive-ratio`);
}
