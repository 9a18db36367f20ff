import type { Diagnostic } from '@imf/lexer';
import { type CodeOf, invalidUtf8, isAscii, isAtom, Report } from '@imf/lexer/internal';
import { type AddressCode, parseAddrSpec } from '../parse/index.js';
import * as rules from './rules.js';
import { checkSmtp, isLabel } from './smtp.js';

export type ValidateAddressCode = AddressCode | CodeOf<typeof rules>;

export interface ValidateAddressOptions {
  /**
   * `smtp`: what a mail server must take (RFC 5321). `rfc5322`: any addr-spec, obsolete ones too.
   * `html`: what `<input type="email">` takes.
   * @default 'smtp'
   */
  profile?: 'smtp' | 'rfc5322' | 'html';
  /** Allows UTF-8 (RFC 6531, RFC 6532). `html` never does. @default false */
  utf8?: boolean;
}

export interface AddressValidation {
  valid: boolean;
  /** The errors, which say why it is not valid. */
  diagnostics: readonly Diagnostic<ValidateAddressCode>[];
}

function isHtmlAddress(text: string): boolean {
  const [local, domain = '', more] = text.split('@');
  const labelsFit = domain.split('.').every((label) => isLabel(label) && label.length < 64);
  return more === undefined && isAscii(local) && isAtom(local.replaceAll('.', 'a')) && labelsFit;
}

/** Says whether a bare address is valid, and if not, why. */
export function validateAddress(text: string, options: ValidateAddressOptions = {}): AddressValidation {
  const { profile = 'smtp', utf8 = false } = options;
  const report = new Report();
  if (profile === 'html') {
    if (!isHtmlAddress(text)) report.add(rules.htmlAddress, 0, text.length);
  } else if (profile === 'smtp' || profile === 'rfc5322') {
    const errors = parseAddrSpec(text, { utf8 }).diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length) return { valid: false, diagnostics: errors };
    if (/\p{Cs}/u.test(text)) report.add(invalidUtf8, 0, text.length);
    else if (profile === 'smtp') checkSmtp(report, text);
  } else throw new RangeError(`Unknown profile "${profile}": use smtp, rfc5322 or html`);
  const { diagnostics } = report.result<undefined, ValidateAddressCode>(undefined);
  return { valid: !diagnostics.length, diagnostics };
}

/** Says whether a bare address, such as one typed into a form, is valid. `validateAddress` gives the reason. */
export function isValidAddress(text: string, options?: ValidateAddressOptions): boolean {
  return validateAddress(text, options).valid;
}
