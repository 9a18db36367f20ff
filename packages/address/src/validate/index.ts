import type { Diagnostic } from '@imf/lexer';
import { type CodeOf, invalidUtf8, Report } from '@imf/lexer/internal';
import { type AddressCode, parseAddrSpec } from '../parse/index.js';
import { findFormProblem } from './form.js';
import { hasDottedDomain, isHtmlAddress, needsDot, profileOf, type ValidateAddressOptions } from './is-valid.js';
import * as rules from './rules.js';
import { explainSlip } from './slips.js';
import { findSmtpFaults } from './smtp.js';

export type ValidateAddressCode = AddressCode | CodeOf<typeof rules>;

export interface AddressValidation {
  valid: boolean;
  /** The first problem, in words that a form can show. A valid address has none. */
  reason?: string;
  /** The errors, which say why it is not valid. */
  diagnostics: readonly Diagnostic<ValidateAddressCode>[];
}

const SMTP_RULES = {
  smtpLocal: rules.smtpLocal,
  smtpLocalLength: rules.smtpLocalLength,
  smtpLength: rules.smtpLength,
  smtpLabel: rules.smtpLabel,
  smtpLabelLength: rules.smtpLabelLength,
  smtpLiteral: rules.smtpLiteral,
};

const FORM_RULES = {
  formQuoted: rules.formQuoted,
  formLiteral: rules.formLiteral,
  formNumericEnding: rules.formNumericEnding,
  formInvisible: rules.formInvisible,
};

function findErrors(text: string, options: ValidateAddressOptions): readonly Diagnostic<ValidateAddressCode>[] {
  const profile = profileOf(options);
  const report = new Report();
  const formProblem = profile === 'form' && findFormProblem(text);
  if (profile === 'html') {
    if (!isHtmlAddress(text)) report.add(rules.htmlAddress, 0, text.length);
  } else if (formProblem) {
    report.add(FORM_RULES[formProblem], 0, text.length);
  } else {
    const { diagnostics } = parseAddrSpec(text, { utf8: options.utf8 ?? false });
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length) return errors;
    if (/\p{Cs}/u.test(text)) report.add(invalidUtf8, 0, text.length);
    else if (profile !== 'rfc5322')
      findSmtpFaults(text, (fault, start, end) => report.add(SMTP_RULES[fault], start, end));
  }
  if (needsDot(options) && !hasDottedDomain(text))
    report.add(rules.domainWithoutDot, text.lastIndexOf('@') + 1, text.length);
  return report.result<undefined, ValidateAddressCode>(undefined).diagnostics;
}

/**
 * Checks one address, without a name or angle brackets, and says why it is not valid.
 * @example validateAddress('ann@gmail,com').reason; // 'There is a comma after the @, where a dot may be meant'
 */
export function validateAddress(text: string, options: ValidateAddressOptions = {}): AddressValidation {
  if (typeof text !== 'string') return validateAddress('', options);
  const [first, ...rest] = findErrors(text, options);
  if (!first) return { valid: true, diagnostics: [] };
  const reason = explainSlip(text, options) ?? first.message;
  return { valid: false, reason, diagnostics: [{ ...first, message: reason }, ...rest] };
}
