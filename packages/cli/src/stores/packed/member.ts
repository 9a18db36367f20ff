import type { Chunks } from '../../input/open.js';

/** A file in a .zip or .tar. */
export interface Member {
  /** As the archive has it. It is only ever shown, and never used as a path. */
  name: string;
  /** In milliseconds since 1970. */
  time: number;
  /** `onDamage` is for a fault that shows only when all of it has been read. */
  read(onDamage: (error: Error) => void): Promise<Chunks>;
}

/** The archive unpacks to more than is believable of mail, so no more of it is read. */
export class RatioError extends Error {}

/** A small archive may have any ratio. */
const FREE_BYTES = 16 * 2 ** 20;

export function checkRatio(unpacked: number, packed: number, maxRatio: number): void {
  if (unpacked <= Math.max(FREE_BYTES, packed * maxRatio)) return;
  throw new RatioError(`unpacks to over ${maxRatio} times its size; raise that with --max-archive-ratio`);
}
