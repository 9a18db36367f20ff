import { ADDRESS_ADVICE } from '@imf/address/internal';
import { DATE_ADVICE } from '@imf/datetime/internal';
import { DIALECTS, type Dialect, type Severity } from '@imf/lexer';
import { type Advice, LEXER_ADVICE, referenceOf, severityOf } from '@imf/lexer/internal';
import { FIELD_ADVICE } from './fields/advice.js';
import { MBOX_ADVICE } from './mbox/advice.js';
import { MESSAGE_ADVICE } from './validate/advice.js';

export interface DiagnosticInfo {
  code: string;
  message: string;
  reference: string;
  /** `undefined` where the dialect allows it, or never meets it. */
  severities: Record<Dialect, Severity | undefined>;
  /** Who usually causes it: the sender, a server on the way, or the way that the file is stored. */
  cause: 'sender' | 'server' | 'storage';
  /** Servers may refuse the mail, programs may read it differently, or nothing in practice. */
  cost: 'refused' | 'misread' | 'none';
  /** What it means. */
  explanation: string;
  /** How to fix it. */
  remedy: string;
}

function describe({ rule, cause, cost, explanation, remedy }: Advice): DiagnosticInfo {
  const byDialect = DIALECTS.map((dialect) => [dialect, severityOf(rule, dialect)]);
  const severities: DiagnosticInfo['severities'] = Object.fromEntries(byDialect);
  const reference = referenceOf(rule, DIALECTS.find((dialect) => severities[dialect]) ?? 'rfc5322');
  return { code: rule.code, message: rule.message, reference, severities, cause, cost, explanation, remedy };
}

/**
 * Every diagnostic code of the imf packages, in alphabetical order.
 * @example listDiagnostics().map(({ code }) => code);
 */
export function listDiagnostics(): DiagnosticInfo[] {
  const advice = [
    ...LEXER_ADVICE,
    ...ADDRESS_ADVICE,
    ...DATE_ADVICE,
    ...FIELD_ADVICE,
    ...MESSAGE_ADVICE,
    ...MBOX_ADVICE,
  ];
  return advice.map(describe).sort((a, b) => (a.code < b.code ? -1 : 1));
}

/**
 * What a code means and how to fix it, or `undefined` if there is no such code.
 * @example explainDiagnostic('missing-date')?.remedy;
 */
export function explainDiagnostic(code: string): DiagnosticInfo | undefined {
  return listDiagnostics().find((info) => info.code === code);
}
