import { rule } from './rule.js';

export const unclosedComment = /* @__PURE__ */ rule({
  code: 'unclosed-comment',
  message: 'Comment is not closed',
  section: '3.2.2',
  severity: 'error',
});

export const unclosedQuote = /* @__PURE__ */ rule({
  code: 'unclosed-quote',
  message: 'Quoted string is not closed',
  section: '3.2.4',
  severity: 'error',
});

export const strayCharacter = /* @__PURE__ */ rule({
  code: 'stray-character',
  message: 'Character is not allowed here',
  section: '3.2.3',
  severity: 'error',
});

export const unexpectedText = /* @__PURE__ */ rule({
  code: 'unexpected-text',
  message: 'Text is not allowed here',
  section: '3.2',
  severity: 'error',
});

export const bareLineBreak = /* @__PURE__ */ rule({
  code: 'bare-line-break',
  message: 'Line break is not a fold',
  section: '2.2.3',
  severity: 'error',
});

export const blankLine = /* @__PURE__ */ rule({
  code: 'blank-continuation-line',
  message: 'Line has only white space',
  section: '4.2',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const controlCharacter = /* @__PURE__ */ rule({
  code: 'control-character',
  message: 'Control character in text',
  section: '4.1',
  severity: 'allowed',
  except: { rfc5322: 'obsolete' },
});

export const nulInToken = /* @__PURE__ */ rule({
  code: 'nul-in-token',
  message: 'NUL is not quoted',
  section: '3.2',
  severity: 'error',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const quotedControl = /* @__PURE__ */ rule({
  code: 'quoted-nul-or-break',
  message: 'Quoted NUL, CR or LF',
  section: '4.1',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const pairInLiteral = /* @__PURE__ */ rule({
  code: 'quoted-pair-in-literal',
  message: 'Backslash in square brackets',
  section: '4.4',
  severity: 'allowed',
  except: { rfc5322: 'obsolete' },
});

export const dotInPhrase = /* @__PURE__ */ rule({
  code: 'dot-in-phrase',
  message: 'Dot in a name is not quoted',
  section: '4.1',
  severity: 'obsolete',
  except: { rfc822: 'error', rfc733: 'allowed', rfc724: 'allowed' },
});

export const specialInPhrase = /* @__PURE__ */ rule({
  code: 'special-in-phrase',
  message: 'Special character in a name is not quoted',
  section: '3.2.5',
  severity: 'error',
});

export const utf8Text = /* @__PURE__ */ rule({
  code: 'utf8-text',
  message: 'Text needs UTF-8 support',
  reference: 'RFC 6532 §3.2',
  severity: 'warning',
});

export const nonAscii = /* @__PURE__ */ rule({
  code: 'non-ascii',
  message: 'Text is not ASCII',
  section: '2.2',
  severity: 'error',
});

export const invalidUtf8 = /* @__PURE__ */ rule({
  code: 'invalid-utf8',
  message: 'Text is not ASCII or UTF-8',
  reference: 'RFC 6532 §3.1',
  severity: 'error',
});

export const wordPlace = /* @__PURE__ */ rule({
  code: 'encoded-word-place',
  message: 'Encoded word is not allowed here',
  reference: 'RFC 2047 §5',
  severity: 'warning',
  except: { lilly: 'error', rfc733: 'allowed', rfc724: 'allowed' },
});

export const wordSpacing = /* @__PURE__ */ rule({
  code: 'encoded-word-spacing',
  message: 'Encoded word touches other text',
  reference: 'RFC 2047 §5',
  severity: 'warning',
  except: { lilly: 'obsolete', rfc733: 'allowed', rfc724: 'allowed' },
});

export const wordCharacter = /* @__PURE__ */ rule({
  code: 'encoded-word-character',
  message: 'Character in an encoded word is not allowed here',
  reference: 'RFC 2047 §5',
  severity: 'warning',
  except: { lilly: 'error', rfc733: 'allowed', rfc724: 'allowed' },
});

export const wordLength = /* @__PURE__ */ rule({
  code: 'encoded-word-too-long',
  message: 'Encoded word is over 75 characters',
  reference: 'RFC 2047 §2',
  severity: 'warning',
  except: { lilly: 'error', rfc733: 'allowed', rfc724: 'allowed' },
});
