// These profiles have no dialects, so each rule is an error in every column.

export const smtpLocal = [
  'smtp-local-part',
  'eeeeeee',
  'RFC 5321 §4.1.2',
  'Local part is neither a dot-string nor one quoted string',
] as const;
export const smtpLocalLength = [
  'smtp-local-part-too-long',
  'eeeeeee',
  'RFC 5321 §4.5.3.1.1',
  'Local part is over 64 bytes',
] as const;
export const smtpLength = [
  'smtp-address-too-long',
  'eeeeeee',
  'RFC 5321 §4.5.3.1.3',
  'Address is over 254 bytes',
] as const;
export const smtpLabel = [
  'smtp-label',
  'eeeeeee',
  'RFC 5321 §4.1.2',
  'Domain label is not letters, digits and inner hyphens',
] as const;
export const smtpLabelLength = [
  'smtp-label-too-long',
  'eeeeeee',
  'RFC 1035 §2.3.4',
  'Domain label is over 63 bytes',
] as const;
export const smtpLiteral = [
  'smtp-address-literal',
  'eeeeeee',
  'RFC 5321 §4.1.3',
  'Literal is not an IPv4 or IPv6 address',
] as const;
export const htmlAddress = [
  'html-address',
  'eeeeeee',
  'HTML, valid email address',
  'An email input does not accept this address',
] as const;
