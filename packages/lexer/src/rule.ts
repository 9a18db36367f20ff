import type { Severity } from './diagnostic.js';
import type { Dialect } from './dialect.js';

/** `allowed` also stands for a construct that a dialect never meets. */
type Judgement = Severity | 'allowed';

/** A construct that a parser can meet, and how each dialect judges it. */
export interface Rule<Code extends string = string> {
  code: Code;
  message: string;
  /** Of RFC 5322. */
  section?: string;
  /** In place of `section`, for a rule of another document. */
  reference?: string;
  /** In each dialect that `except` does not name. */
  severity: Judgement;
  except?: Partial<Record<Dialect, Judgement>>;
}

/** What a rule means and how to mend it. It stands apart from the rule, so that parsers do not carry it. */
export interface Advice {
  rule: Rule;
  cause: 'sender' | 'server' | 'storage';
  cost: 'refused' | 'misread' | 'none';
  explanation: string;
  remedy: string;
}

/** Declares a rule. Mark the call as pure, so that a bundle holds only the rules that it can report. */
export const rule = <Code extends string>(definition: Rule<Code>): Rule<Code> => definition;

/** The codes of a `rules.ts` module. */
export type CodeOf<Rules extends Record<string, Rule>> = Rules[keyof Rules]['code'];

/** The older dialects have no section that matches one of RFC 5322, so their whole grammar is cited. */
const OLD_GRAMMARS: Partial<Record<Dialect, string>> = {
  rfc822: 'RFC 822 Appendix D',
  rfc733: 'RFC 733 §III',
  rfc724: 'RFC 724 §II.B',
};

/** `undefined` if the dialect allows the construct. */
export function severityOf({ severity, except }: Rule, dialect: Dialect): Severity | undefined {
  const judgement = except?.[dialect] ?? severity;
  return judgement === 'allowed' ? undefined : judgement;
}

export function referenceOf({ reference, section }: Rule, dialect: Dialect): string {
  return reference ?? OLD_GRAMMARS[dialect] ?? `RFC 5322 §${section}`;
}
