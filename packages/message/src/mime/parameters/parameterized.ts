import type { Range } from '../../bytes/range.js';

/** The body of Content-Type or Content-Disposition: a value and its parameters (RFC 2045 §5.1, RFC 2183). */
export interface Parameterized {
  /** In lower case, without white space or comments. */
  value: string;
  /** By name in lower case, decoded. */
  parameters: Map<string, string>;
  /** The first text that the grammar does not allow. */
  fault?: Range;
  /** Whether a value that the grammar allows was read otherwise than it has it, as its sender meant it. */
  isMisspelt?: boolean;
}
