import { rule } from '@imf/lexer/internal';

export const smtpLocal = /* @__PURE__ */ rule({
  code: 'smtp-local-part',
  message: 'Local part is neither a dot-string nor one quoted string',
  reference: 'RFC 5321 §4.1.2',
  severity: 'error',
});

export const smtpLocalLength = /* @__PURE__ */ rule({
  code: 'smtp-local-part-too-long',
  message: 'Local part is over 64 bytes',
  reference: 'RFC 5321 §4.5.3.1.1',
  severity: 'error',
});

export const smtpLength = /* @__PURE__ */ rule({
  code: 'smtp-address-too-long',
  message: 'Address is over 254 bytes',
  reference: 'RFC 5321 §4.5.3.1.3',
  severity: 'error',
});

export const smtpLabel = /* @__PURE__ */ rule({
  code: 'smtp-label',
  message: 'Domain label is not letters, digits and inner hyphens',
  reference: 'RFC 5321 §4.1.2',
  severity: 'error',
});

export const smtpLabelLength = /* @__PURE__ */ rule({
  code: 'smtp-label-too-long',
  message: 'Domain label is over 63 bytes',
  reference: 'RFC 1035 §2.3.4',
  severity: 'error',
});

export const smtpLiteral = /* @__PURE__ */ rule({
  code: 'smtp-address-literal',
  message: 'Literal is not an IPv4 or IPv6 address',
  reference: 'RFC 5321 §4.1.3',
  severity: 'error',
});

export const htmlAddress = /* @__PURE__ */ rule({
  code: 'html-address',
  message: 'An email input does not accept this address',
  reference: 'HTML, valid email address',
  severity: 'error',
});

export const domainWithoutDot = /* @__PURE__ */ rule({
  code: 'domain-without-dot',
  message: 'The part after the @ needs an ending such as .com',
  reference: 'RFC 5321 §2.3.5',
  severity: 'error',
});
