import { rule } from '@imf/lexer/internal';

export const smtpLocal = /* @__PURE__ */ rule({
  code: 'smtp-local-part',
  message: 'The part before the @ has a character that mail servers do not accept',
  reference: 'RFC 5321 §4.1.2',
  severity: 'error',
});

export const smtpLocalLength = /* @__PURE__ */ rule({
  code: 'smtp-local-part-too-long',
  message: 'The part before the @ is too long',
  reference: 'RFC 5321 §4.5.3.1.1',
  severity: 'error',
});

export const smtpLength = /* @__PURE__ */ rule({
  code: 'smtp-address-too-long',
  message: 'The address is too long',
  reference: 'RFC 5321 §4.5.3.1.3',
  severity: 'error',
});

export const smtpLabel = /* @__PURE__ */ rule({
  code: 'smtp-label',
  message: 'The part after the @ can have only letters, digits, dots, and hyphens inside a word',
  reference: 'RFC 5321 §4.1.2',
  severity: 'error',
});

export const smtpLabelLength = /* @__PURE__ */ rule({
  code: 'smtp-label-too-long',
  message: 'A word in the part after the @ is too long',
  reference: 'RFC 1035 §2.3.4',
  severity: 'error',
});

export const smtpLiteral = /* @__PURE__ */ rule({
  code: 'smtp-address-literal',
  message: 'The text in square brackets is not an IP address',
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

export const formQuoted = /* @__PURE__ */ rule({
  code: 'form-quoted-local-part',
  message: 'An address cannot have quotation marks',
  reference: 'RFC 5321 §4.1.2',
  severity: 'error',
});

export const formLiteral = /* @__PURE__ */ rule({
  code: 'form-address-literal',
  message: 'The part after the @ must be a name such as example.com, without brackets',
  reference: 'RFC 5321 §4.1.3',
  severity: 'error',
});

export const formNumericEnding = /* @__PURE__ */ rule({
  code: 'form-numeric-ending',
  message: 'The address must end in a name such as .com, not in a number',
  reference: 'RFC 3696 §2',
  severity: 'error',
});

export const formInvisible = /* @__PURE__ */ rule({
  code: 'form-invisible-character',
  message: 'The address has a space or an invisible character',
  reference: 'RFC 6532 §4',
  severity: 'error',
});
