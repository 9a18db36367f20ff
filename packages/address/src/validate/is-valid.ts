// A yes or no, with none of the parser's recoveries, charsets or messages. A test holds it equal to `validateAddress`.
import { isAscii, isAtom } from '@imf/lexer/internal';
import { isAddrSpec } from './addr-spec.js';
import { findFormProblem } from './form.js';
import { findSmtpFaults, isLabel } from './smtp.js';

type Profile = 'form' | 'smtp' | 'rfc5322' | 'html';

export interface ValidateAddressOptions {
  /**
   * Chooses the rules.
   * - `form`: ordinary addresses only, for a sign-up form. No quotes or IP address, and a domain with a dot.
   * - `smtp`: everything that a mail server must accept (RFC 5321).
   * - `rfc5322`: everything that may appear in a header, including comments and obsolete forms.
   * - `html`: what `<input type="email">` accepts.
   * @default 'smtp'
   */
  profile?: 'form' | 'smtp' | 'rfc5322' | 'html';
  /** Allows characters outside ASCII (RFC 6531, RFC 6532). The `html` profile never does. @default false */
  utf8?: boolean;
  /** Refuses a domain that has no dot, such as `gmail`. The `form` profile always does. @default false */
  requireDot?: boolean;
}

export function profileOf({ profile = 'smtp' }: ValidateAddressOptions): Profile {
  if (profile === 'form' || profile === 'smtp' || profile === 'rfc5322' || profile === 'html') return profile;
  throw new RangeError(`Unknown profile "${profile}": use form, smtp, rfc5322 or html`);
}

export function isHtmlAddress(text: string): boolean {
  const [local, domain = '', more] = text.split('@');
  const labelsFit = domain.split('.').every((label) => isLabel(label) && label.length < 64);
  return more === undefined && isAscii(local) && isAtom(local.replaceAll('.', 'a')) && labelsFit;
}

export const needsDot = ({ profile, requireDot = false }: ValidateAddressOptions): boolean =>
  requireDot || profile === 'form';

/** A literal lacks no ending. */
export const hasDottedDomain = (text: string): boolean => /[.\]]/.test(text.slice(text.lastIndexOf('@')).split('(')[0]);

function isSmtpMailbox(text: string): boolean {
  let isFaultless = true;
  findSmtpFaults(text, () => {
    isFaultless = false;
  });
  return isFaultless;
}

/**
 * Returns whether the text is one valid address, without a name or angle brackets. `validateAddress` also says why not.
 * @example isValidAddress('ann@gmail', { profile: 'form' }); // false
 */
export function isValidAddress(text: string, options: ValidateAddressOptions = {}): boolean {
  const profile = profileOf(options);
  // A field of a form may be missing.
  if (typeof text !== 'string') return false;
  if (needsDot(options) && !hasDottedDomain(text)) return false;
  if (profile === 'form' && findFormProblem(text)) return false;
  if (profile === 'html') return isHtmlAddress(text);
  const hasAllowedCharacters = options.utf8 ? !/\p{Cs}/u.test(text) : isAscii(text);
  return hasAllowedCharacters && isAddrSpec(text) && (profile === 'rfc5322' || isSmtpMailbox(text));
}
