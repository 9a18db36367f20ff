/** Offsets into a message's bytes. */
export interface Range {
  start: number;
  /** Exclusive. */
  end: number;
}
