/** `strict` may be generated, `obsolete` must be accepted, `invalid` is neither. */
export type Conformance = 'strict' | 'obsolete' | 'invalid';

/** A warning is a SHOULD: it leaves the conformance alone. */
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

/** What a person would read, with the verdict and every fault. */
export interface Parsed<T, Code extends string = string> {
  value: T;
  conformance: Conformance;
  diagnostics: readonly Diagnostic<Code>[];
}
