// What the `form` profile refuses beyond SMTP: valid addresses that nobody signs up with.
import { toAsciiDomain } from '../domain.js';

/** Named as its rule is. */
type Problem = 'formQuoted' | 'formLiteral' | 'formNumericEnding' | 'formInvisible';

/** Spaces, controls and direction marks that come with pasted text. The joiners stay, since some scripts spell with them. */
const INVISIBLE = /(?![\u200c-\u200d])[\p{Z}\p{Cc}\p{Cf}\p{Cs}]/u;

export function findFormProblem(text: string): Problem | undefined {
  const domain = text.slice(text.lastIndexOf('@') + 1);
  if (text.startsWith('"')) return 'formQuoted';
  if (domain.startsWith('[')) return 'formLiteral';
  if (INVISIBLE.test(text)) return 'formInvisible';
  // RFC 3696 §2. The ASCII form is checked, since IDNA turns full-width digits into digits.
  return /\.\d+$/.test(toAsciiDomain(domain) ?? '') ? 'formNumericEnding' : undefined;
}
