import { rule } from '@imf/lexer/internal';

export const groupAsOriginator = /* @__PURE__ */ rule({
  code: 'group-as-originator',
  message: 'Group in From or Sender',
  reference: 'RFC 6854 §2.1',
  severity: 'error',
  except: { rfc5322: 'warning', rfc733: 'allowed', rfc724: 'allowed' },
});

export const groupInReplyTo = /* @__PURE__ */ rule({
  code: 'group-in-reply-to',
  message: 'Group in Reply-To',
  reference: 'drums-03 §3.6.2',
  severity: 'allowed',
  except: { 'drums-03': 'error' },
});

export const missingId = /* @__PURE__ */ rule({
  code: 'missing-identifier',
  message: 'There is no message ID',
  section: '3.6.4',
  severity: 'error',
});

export const emptyReferences = /* @__PURE__ */ rule({
  code: 'empty-references',
  message: 'Header is empty',
  section: '4.5.4',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const blankReferences = /* @__PURE__ */ rule({
  code: 'blank-references',
  message: 'Header has only white space or comments',
  section: '3.6.4',
  severity: 'error',
  except: { lilly: 'obsolete', rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const invalidId = /* @__PURE__ */ rule({
  code: 'invalid-identifier',
  message: 'Message ID is not <left@right>',
  section: '3.6.4',
  severity: 'error',
});

export const idBrackets = /* @__PURE__ */ rule({
  code: 'identifier-without-brackets',
  message: 'Message ID has no angle brackets',
  section: '3.6.4',
  severity: 'error',
  except: { rfc724: 'warning' },
});

export const spaceInId = /* @__PURE__ */ rule({
  code: 'space-in-identifier',
  message: 'White space or comment inside a message ID',
  section: '4.5.4',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const quotedId = /* @__PURE__ */ rule({
  code: 'quoted-identifier',
  message: 'Quoted string in a message ID',
  section: '4.5.4',
  severity: 'allowed',
  except: { rfc5322: 'obsolete' },
});

export const severalIds = /* @__PURE__ */ rule({
  code: 'several-identifiers',
  message: 'Only one message ID is allowed here',
  section: '3.6.4',
  severity: 'error',
});

export const severalParents = /* @__PURE__ */ rule({
  code: 'several-parents',
  message: 'In-Reply-To has several message IDs',
  reference: 'drums-03 §3.6.4',
  severity: 'allowed',
  except: { 'drums-03': 'obsolete' },
});

export const phraseInIds = /* @__PURE__ */ rule({
  code: 'phrase-among-identifiers',
  message: 'Words among the message IDs',
  section: '4.5.4',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const commaInIds = /* @__PURE__ */ rule({
  code: 'comma-among-identifiers',
  message: 'Comma among the message IDs',
  section: '3.6.4',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const noCommaInIds = /* @__PURE__ */ rule({
  code: 'no-comma-among-identifiers',
  message: 'Comma is missing between references',
  section: '3.6.4',
  severity: 'allowed',
  except: { rfc733: 'error', rfc724: 'error' },
});

export const noKeywords = /* @__PURE__ */ rule({
  code: 'no-keywords',
  message: 'There is no keyword',
  section: '4.5.5',
  severity: 'allowed',
  except: { rfc5322: 'obsolete', rfc2822: 'error', 'drums-03': 'obsolete', lilly: 'error' },
});

export const emptyKeyword = /* @__PURE__ */ rule({
  code: 'empty-keyword',
  message: 'List of keywords has an empty member',
  section: '4.5.5',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const invalidPath = /* @__PURE__ */ rule({
  code: 'invalid-return-path',
  message: 'Return-Path is not one address in angle brackets',
  section: '3.6.7',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const nullPath = /* @__PURE__ */ rule({
  code: 'null-return-path',
  message: 'Return-Path is empty',
  section: '3.6.7',
  severity: 'allowed',
  except: { rfc822: 'error' },
});

export const receivedToken = /* @__PURE__ */ rule({
  code: 'invalid-received-token',
  message: 'Text in Received is not a word, address or domain',
  section: '3.6.7',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const receivedNoDate = /* @__PURE__ */ rule({
  code: 'received-without-date',
  message: 'Received has no semicolon and date',
  section: '4.5.7',
  severity: 'obsolete',
  except: { rfc822: 'error', rfc733: 'allowed', rfc724: 'allowed' },
});

export const receivedPairs = /* @__PURE__ */ rule({
  code: 'received-not-in-pairs',
  message: 'Received is not a list of names and values',
  reference: 'RFC 2822 §3.6.7',
  severity: 'allowed',
  except: { rfc2822: 'error', 'drums-03': 'error', lilly: 'error' },
});

export const receivedClauses = /* @__PURE__ */ rule({
  code: 'received-clauses',
  message: 'Received is not from, by, via, with, id and for, in that order',
  section: '3.6.7',
  severity: 'allowed',
  except: { rfc822: 'error' },
});

export const receivedNoSpace = /* @__PURE__ */ rule({
  code: 'received-no-space-before-date',
  message: 'White space is missing before the semicolon',
  reference: 'Lilly, name-val-list',
  severity: 'allowed',
  except: { lilly: 'error' },
});

export const invalidEncrypted = /* @__PURE__ */ rule({
  code: 'invalid-encrypted',
  message: 'Encrypted is not one or two words',
  section: '3.6.8',
  severity: 'allowed',
  except: { rfc822: 'error' },
});

export const bareCr = /* @__PURE__ */ rule({
  code: 'bare-cr',
  message: 'CR without LF',
  section: '4.1',
  severity: 'obsolete',
  except: { lilly: 'error', rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const nulInField = /* @__PURE__ */ rule({
  code: 'nul-in-field',
  message: 'NUL in a header',
  section: '4.1',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const datedObsReceived = /* @__PURE__ */ rule({
  code: 'received-space-before-colon',
  message: 'Received has both a date and white space before its colon',
  section: '4.5.7',
  severity: 'allowed',
  except: { rfc5322: 'error', rfc2822: 'error' },
});

export const senderForm = /* @__PURE__ */ rule({
  code: 'sender-not-host-phrase',
  message: 'Sender has angle brackets',
  section: '3.6.2',
  severity: 'allowed',
  except: { rfc724: 'error' },
});

export const commentInAddress = /* @__PURE__ */ rule({
  code: 'comment-in-address',
  message: 'Comment in an address header',
  section: '3.4',
  severity: 'warning',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const spaceAroundAt = /* @__PURE__ */ rule({
  code: 'space-around-at',
  message: 'White space or comment beside "@"',
  section: '3.4.1',
  severity: 'warning',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const needlessQuotes = /* @__PURE__ */ rule({
  code: 'needless-quotes',
  message: 'Local part needs no quotes',
  section: '3.4.1',
  severity: 'warning',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const encodedField = /* @__PURE__ */ rule({
  code: 'encoded-structured-field',
  message: 'Header is wrapped in encoded words',
  reference: 'RFC 2047 §5',
  severity: 'warning',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const bareUrl = /* @__PURE__ */ rule({
  code: 'list-url-without-brackets',
  message: 'URL of a List header has no angle brackets',
  reference: 'RFC 2369 §2',
  severity: 'warning',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const senderWithoutName = /* @__PURE__ */ rule({
  code: 'sender-without-name',
  message: 'Name is missing before the brackets',
  section: '3.6.2',
  severity: 'allowed',
  except: { rfc733: 'error' },
});

export const routeInReceived = /* @__PURE__ */ rule({
  code: 'route-in-received',
  message: 'Address in Received has a route',
  reference: 'Lilly, rcvd-angle-addr',
  severity: 'allowed',
  except: { lilly: 'error' },
});
