import type { Conformance, Diagnostic, Parsed, Severity } from './diagnostic.js';
import { DIALECTS, type Dialect, dialectOf, type ParseOptions } from './dialect.js';

/**
 * A construct that a parser can meet. `severities` has a letter for each of `DIALECTS`:
 * `e` error, `o` obsolete, `w` warning, `-` allowed. A reference that starts with `§` is to RFC 5322.
 */
export type Rule = readonly [code: string, severities: string, reference: string, message: string];

/** The codes of a `rules.ts` module. */
export type CodeOf<Rules extends Record<string, Rule>> = Rules[keyof Rules][0];

const SEVERITIES: Record<string, Severity | undefined> = { e: 'error', o: 'obsolete', w: 'warning' };
const OLD_GRAMMARS: Partial<Record<Dialect, string>> = {
  rfc822: 'RFC 822 Appendix D',
  rfc733: 'RFC 733 §III',
  rfc724: 'RFC 724 §II.B',
};

/** Shared by every clean result, so that the clean path allocates no list. */
export const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

export const severityOf = (rule: Rule, dialect: Dialect): Severity | undefined =>
  SEVERITIES[rule[1][DIALECTS.indexOf(dialect)]];

export const referenceOf = (rule: Rule, dialect: Dialect): string =>
  rule[2][0] === '§' ? (OLD_GRAMMARS[dialect] ?? `RFC 5322 ${rule[2]}`) : rule[2];

/** Collects what one parse met, and keeps the verdict. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  readonly dialect: Dialect;
  readonly utf8: boolean;
  conformance: Conformance = 'strict';
  /** In a message, lines and 8-bit text are judged by the message, and the SHOULDs are reported too. */
  inMessage = false;
  readonly #max: number;

  constructor(options?: ParseOptions) {
    this.dialect = dialectOf(options);
    this.utf8 = options?.utf8 ?? true;
    this.#max = options?.maxDiagnostics ?? 1000;
  }

  /** Notes a construct; the dialect decides whether it is a fault. */
  add(rule: Rule, start: number, end: number, severity = severityOf(rule, this.dialect)): void {
    if (!severity) return;
    const before = this.conformance;
    if (severity === 'error') this.conformance = 'invalid';
    else if (severity === 'obsolete' && before === 'strict') this.conformance = severity;
    // A full list still shows the fault that decided the verdict.
    if (this.diagnostics.length >= this.#max && (before === this.conformance || !this.diagnostics.pop())) return;
    const reference = referenceOf(rule, this.dialect);
    this.diagnostics.push({ code: rule[0], severity, message: rule[3], reference, start, end });
  }

  result<T, Code extends string>(value: T): Parsed<T, Code> {
    const diagnostics = this.diagnostics.sort((a, b) => a.start - b.start) as Diagnostic<Code>[];
    return { value, conformance: this.conformance, diagnostics };
  }
}
