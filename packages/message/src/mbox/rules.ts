import { rule } from '@imf/lexer/internal';

export const missedSeparator = /* @__PURE__ */ rule({
  code: 'possible-separator',
  message: 'A "From " line in a body has headers after it',
  reference: 'RFC 4155 §2',
  severity: 'warning',
});

export const doubtfulSeparator = /* @__PURE__ */ rule({
  code: 'doubtful-separator',
  message: 'A "From " line has no headers after it',
  reference: 'RFC 4155 §2',
  severity: 'warning',
});
