import * as address from '@imf/address/internal';
import * as datetime from '@imf/datetime/internal';
import { DIALECTS, type Dialect, type Severity } from '@imf/lexer';
import * as lexer from '@imf/lexer/internal';
import * as fields from '../fields/rules.js';
import * as message from '../validate/rules.js';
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
  const advice: Record<string, readonly [string, string]> = {
    ...LEXER_ADVICE,
    ...ADDRESS_ADVICE,
    ...DATE_ADVICE,
    ...FIELD_ADVICE,
    ...MESSAGE_ADVICE,
  };
  const exported: unknown[] = [lexer, address, datetime, fields, message].flatMap(Object.values);
  const rules = exported.filter(
    (value): value is lexer.Rule => Array.isArray(value) && Object.hasOwn(advice, value[0]),
  );
  return rules
    .map((rule) => {
      const [explanation, remedy] = advice[rule[0]];
      const severities = Object.fromEntries(
        DIALECTS.map((dialect) => [dialect, lexer.severityOf(rule, dialect)]),
      ) as DiagnosticInfo['severities'];
      const reference = lexer.referenceOf(rule, DIALECTS.find((dialect) => severities[dialect]) ?? 'rfc5322');
      return { code: rule[0], message: rule[3], reference, severities, explanation, remedy };
    })
    .sort((a, b) => (a.code < b.code ? -1 : 1));
}

/** What a code means and how to mend it, or `undefined` if there is no such code. */
export function explainDiagnostic(code: string): DiagnosticInfo | undefined {
  return listDiagnostics().find((info) => info.code === code);
}
