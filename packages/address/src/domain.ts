import { isAscii } from '@imf/lexer/internal';

/** A domain with its international labels as A-labels, by the platform's IDNA, or `undefined` if it has none. */
export function toAsciiDomain(domain: string): string | undefined {
  if (isAscii(domain)) return domain;
  // Other ASCII would be read as URL syntax.
  if (/[^\w.\-\x80-\uffff]/.test(domain)) return undefined;
  try {
    // With a last label of letters, the URL parser never takes digits for an IP address.
    return new URL(`http://${domain}.a`).hostname.slice(0, -'.a'.length);
  } catch {
    return undefined;
  }
}
