import { DIALECTS, type Dialect, type Severity } from '@imf/lexer';
import { referenceOf, severityOf } from '@imf/lexer/internal';
import { ADDRESS_ADVICE } from './address.js';
import { DATE_ADVICE } from './date.js';
import { FIELD_ADVICE } from './fields.js';
import { LEXER_ADVICE } from './lexer.js';
import { MESSAGE_ADVICE } from './message.js';

export interface DiagnosticInfo {
  code: string;
  message: string;
  reference: string;
  /** `undefined` where the dialect allows it, or never meets it. */
  severities: Record<Dialect, Severity | undefined>;
  /** What it means. */
  explanation: string;
  /** How to mend it. */
  remedy: string;
}

/** Every diagnostic code of the @imf packages, in alphabetical order. */
export function listDiagnostics(): DiagnosticInfo[] {
  return [...LEXER_ADVICE, ...ADDRESS_ADVICE, ...DATE_ADVICE, ...FIELD_ADVICE, ...MESSAGE_ADVICE]
    .map(([rule, explanation, remedy]) => {
      const severities = Object.fromEntries(
        DIALECTS.map((dialect) => [dialect, severityOf(rule, dialect)]),
      ) as DiagnosticInfo['severities'];
      const reference = referenceOf(rule, DIALECTS.find((dialect) => severities[dialect]) ?? 'rfc5322');
      return { code: rule[0], message: rule[3], reference, severities, explanation, remedy };
    })
    .sort((a, b) => (a.code < b.code ? -1 : 1));
}

/** What a code means and how to mend it, or `undefined` if there is no such code. */
export function explainDiagnostic(code: string): DiagnosticInfo | undefined {
  return listDiagnostics().find((info) => info.code === code);
}
