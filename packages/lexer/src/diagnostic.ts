/** `strict` follows the standard, `obsolete` is old syntax that must be accepted but not written, and `invalid` breaks the standard. */
export type Conformance = 'strict' | 'obsolete' | 'invalid';

/** A warning is only a recommendation, and does not change `conformance`. */
export type Severity = 'error' | 'obsolete' | 'warning';

export interface Diagnostic<Code extends string = string> {
  /** Stable, in kebab-case. */
  code: Code;
  severity: Severity;
  message: string;
  /** The rule's place, such as `RFC 5322 §3.4.1`. */
  reference: string;
  /** An index into a string, or a byte offset into a message. */
  start: number;
  /** Exclusive. */
  end: number;
}

/** The parsed value, with its conformance and every problem that was found. */
export interface Parsed<T, Code extends string = string> {
  value: T;
  conformance: Conformance;
  diagnostics: readonly Diagnostic<Code>[];
}
