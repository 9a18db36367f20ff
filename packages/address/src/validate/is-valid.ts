// A yes or no, with none of the parser's recoveries, charsets or messages. A test holds it equal to `validateAddress`.
import { isAscii, isAtom } from '@imf/lexer/internal';
import { isAddrSpec } from './addr-spec.js';
import { findSmtpFaults, isLabel } from './smtp.js';

type Profile = 'smtp' | 'rfc5322' | 'html';

export interface ValidateAddressOptions {
  /**
   * `smtp`: what a mail server must take (RFC 5321). `rfc5322`: any addr-spec, obsolete ones too.
   * `html`: what `<input type="email">` takes.
   * @default 'smtp'
   */
  profile?: 'smtp' | 'rfc5322' | 'html';
  /** Allows UTF-8 (RFC 6531, RFC 6532). `html` never does. @default false */
  utf8?: boolean;
  /** For forms: refuses a domain with no dot, as in `ann@gmail`. @default false */
  requireDot?: boolean;
}

export function profileOf({ profile = 'smtp' }: ValidateAddressOptions): Profile {
  if (profile === 'smtp' || profile === 'rfc5322' || profile === 'html') return profile;
  throw new RangeError(`Unknown profile "${profile}": use smtp, rfc5322 or html`);
}

export function isHtmlAddress(text: string): boolean {
  const [local, domain = '', more] = text.split('@');
  const labelsFit = domain.split('.').every((label) => isLabel(label) && label.length < 64);
  return more === undefined && isAscii(local) && isAtom(local.replaceAll('.', 'a')) && labelsFit;
}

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
 * Says whether a bare address, such as one typed into a form, is valid. `validateAddress` gives the reason.
 * @example isValidAddress('ann@gmail', { requireDot: true }); // false
 */
export function isValidAddress(text: string, options: ValidateAddressOptions = {}): boolean {
  const profile = profileOf(options);
  // A field of a form may be missing.
  if (typeof text !== 'string') return false;
  if (options.requireDot && !hasDottedDomain(text)) return false;
  if (profile === 'html') return isHtmlAddress(text);
  const hasAllowedCharacters = options.utf8 ? !/\p{Cs}/u.test(text) : isAscii(text);
  return hasAllowedCharacters && isAddrSpec(text) && (profile === 'rfc5322' || isSmtpMailbox(text));
}
