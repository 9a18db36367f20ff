import type { Conformance, Diagnostic, Parsed, Severity } from './diagnostic.js';
import { type Dialect, dialectOf, type ParseOptions } from './dialect.js';
import { type Rule, referenceOf, severityOf } from './rule.js';

export const DEFAULT_MAX_DIAGNOSTICS = 1000;

/** Shared by every clean result, so that the clean path allocates no list. */
export const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

function conformanceAfter(before: Conformance, severity: Severity): Conformance {
  if (severity === 'error') return 'invalid';
  return severity === 'obsolete' && before === 'strict' ? 'obsolete' : before;
}

/** Collects what one parse met, and keeps the verdict. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  readonly dialect: Dialect;
  readonly utf8: boolean;
  conformance: Conformance = 'strict';
  /** In a message, lines and 8-bit text are judged by the message, and the SHOULDs are reported too. */
  inMessage = false;
  readonly #maxDiagnostics: number;

  constructor(options?: ParseOptions) {
    this.dialect = dialectOf(options);
    this.utf8 = options?.utf8 ?? true;
    this.#maxDiagnostics = options?.maxDiagnostics ?? DEFAULT_MAX_DIAGNOSTICS;
  }

  /** Notes a construct; the dialect decides whether it is a fault. */
  add(rule: Rule, start: number, end: number, severity = severityOf(rule, this.dialect)): void {
    if (!severity) return;
    const before = this.conformance;
    this.conformance = conformanceAfter(before, severity);
    if (this.diagnostics.length >= this.#maxDiagnostics) {
      // A full list still shows the fault that decided the verdict, in place of its last entry.
      if (this.conformance === before || !this.diagnostics.length) return;
      this.diagnostics.pop();
    }
    const reference = referenceOf(rule, this.dialect);
    this.diagnostics.push({ code: rule.code, severity, message: rule.message, reference, start, end });
  }

  result<T, Code extends string>(value: T): Parsed<T, Code> {
    const diagnostics = this.diagnostics.sort((a, b) => a.start - b.start) as Diagnostic<Code>[];
    return { value, conformance: this.conformance, diagnostics };
  }
}

/** A report that lists nothing, for when only a value is wanted. */
export const valueOnlyReport = (dialect?: Dialect): Report => new Report({ dialect, maxDiagnostics: 0 });
