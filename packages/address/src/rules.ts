import { rule } from '@imf/lexer/internal';

export const noAddress = /* @__PURE__ */ rule({
  code: 'no-address',
  message: 'There is no address',
  section: '3.4',
  severity: 'error',
  except: { 'drums-03': 'obsolete', rfc733: 'allowed', rfc724: 'allowed' },
});

export const onlyCommas = /* @__PURE__ */ rule({
  code: 'only-commas',
  message: 'List has only commas',
  section: '4.4',
  severity: 'error',
  except: { rfc2822: 'obsolete', 'drums-03': 'obsolete', lilly: 'obsolete', rfc733: 'allowed' },
});

export const emptyMember = /* @__PURE__ */ rule({
  code: 'empty-list-member',
  message: 'List member is empty',
  section: '4.4',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'error' },
});

export const missingComma = /* @__PURE__ */ rule({
  code: 'missing-comma',
  message: 'Comma is missing',
  section: '3.4',
  severity: 'error',
});

/** The grammar allows it, since an atom may hold an apostrophe. */
export const singleQuoted = /* @__PURE__ */ rule({
  code: 'single-quoted-address',
  message: 'Address is in single quotes',
  section: '3.4.1',
  severity: 'warning',
});

export const semicolon = /* @__PURE__ */ rule({
  code: 'semicolon-separator',
  message: 'Semicolon in place of a comma',
  section: '3.4',
  severity: 'error',
});

export const severalMailboxes = /* @__PURE__ */ rule({
  code: 'several-mailboxes',
  message: 'List is not allowed here',
  section: '3.4',
  severity: 'error',
});

export const unclosedGroup = /* @__PURE__ */ rule({
  code: 'unclosed-group',
  message: 'Group is not closed',
  section: '3.4',
  severity: 'error',
});

export const nestedGroup = /* @__PURE__ */ rule({
  code: 'nested-group',
  message: 'Group is nested',
  section: '3.4',
  severity: 'error',
});

export const unnamedGroup = /* @__PURE__ */ rule({
  code: 'unnamed-group',
  message: 'Group has no name',
  section: '3.4',
  severity: 'error',
  except: { rfc733: 'allowed' },
});

export const groupNotAllowed = /* @__PURE__ */ rule({
  code: 'group-not-allowed',
  message: 'Group is not allowed here',
  section: '3.4',
  severity: 'error',
});

export const spaceInGroup = /* @__PURE__ */ rule({
  code: 'space-in-empty-group',
  message: 'White space in an empty group',
  reference: 'drums-03 §3.4',
  severity: 'allowed',
  except: { 'drums-03': 'error' },
});

export const unbalancedBracket = /* @__PURE__ */ rule({
  code: 'unbalanced-bracket',
  message: 'Angle brackets are unbalanced',
  section: '3.4',
  severity: 'error',
});

export const missingBrackets = /* @__PURE__ */ rule({
  code: 'missing-brackets',
  message: 'Angle brackets are missing',
  section: '3.4',
  severity: 'error',
});

export const emptyBrackets = /* @__PURE__ */ rule({
  code: 'empty-brackets',
  message: 'Angle brackets are empty',
  section: '3.4',
  severity: 'error',
  except: { lilly: 'obsolete', rfc733: 'allowed' },
});

export const missingName = /* @__PURE__ */ rule({
  code: 'missing-display-name',
  message: 'Name is missing',
  section: '3.4',
  severity: 'allowed',
  except: { rfc822: 'error', rfc724: 'error' },
});

export const route = /* @__PURE__ */ rule({
  code: 'source-route',
  message: 'Address has a route',
  section: '4.4',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'error', rfc724: 'error' },
});

export const routeEndComma = /* @__PURE__ */ rule({
  code: 'route-outer-comma',
  message: 'Comma is not between two hosts',
  reference: 'RFC 2822 §4.4',
  severity: 'allowed',
  except: { rfc2822: 'error', 'drums-03': 'error', lilly: 'error' },
});

export const routeNoComma = /* @__PURE__ */ rule({
  code: 'route-missing-comma',
  message: 'Comma is missing in a route',
  section: '4.4',
  severity: 'allowed',
  except: { rfc5322: 'error', lilly: 'error', rfc822: 'error' },
});

export const notAnAddress = /* @__PURE__ */ rule({
  code: 'not-an-address',
  message: 'Text is not an address',
  section: '3.4.1',
  severity: 'error',
});

export const missingDomain = /* @__PURE__ */ rule({
  code: 'missing-domain',
  message: 'Address has no domain',
  section: '3.4.1',
  severity: 'error',
});

export const invalidLocal = /* @__PURE__ */ rule({
  code: 'invalid-local-part',
  message: 'Local part is empty or is not quoted',
  section: '3.4.1',
  severity: 'error',
});

export const misplacedDot = /* @__PURE__ */ rule({
  code: 'misplaced-dot',
  message: 'Dot is not between two words',
  section: '3.2.3',
  severity: 'error',
});

export const atWord = /* @__PURE__ */ rule({
  code: 'at-as-word',
  message: '"at" in place of "@"',
  section: '3.4.1',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const spaceAtDot = /* @__PURE__ */ rule({
  code: 'space-around-dot',
  message: 'White space or comment beside a dot',
  section: '4.4',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const partlyQuoted = /* @__PURE__ */ rule({
  code: 'partly-quoted-local-part',
  message: 'Local part is only partly quoted',
  section: '4.4',
  severity: 'obsolete',
  except: { 'drums-03': 'error', rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const partlyLiteral = /* @__PURE__ */ rule({
  code: 'partly-literal-domain',
  message: 'Domain is only partly a literal',
  section: '3.4.1',
  severity: 'error',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const unquotedName = /* @__PURE__ */ rule({
  code: 'unquoted-addressee',
  message: 'Addressee is not quoted',
  section: '3.4',
  severity: 'allowed',
  except: { rfc733: 'warning', rfc724: 'warning' },
});

export const onlyIn733 = /* @__PURE__ */ rule({
  code: 'rfc733-address',
  message: 'Address needs RFC 733',
  section: '3.4',
  severity: 'allowed',
  except: { rfc724: 'error' },
});

export const spaceInHost = /* @__PURE__ */ rule({
  code: 'space-in-host',
  message: 'White space in a host',
  section: '3.4',
  severity: 'allowed',
  except: { rfc733: 'error', rfc724: 'error' },
});

export const commaAfterGroup = /* @__PURE__ */ rule({
  code: 'no-comma-after-group',
  message: 'Comma is missing after a group',
  section: '3.4',
  severity: 'allowed',
  except: { rfc733: 'error', rfc724: 'warning' },
});

export const quotedHost = /* @__PURE__ */ rule({
  code: 'quoted-host',
  message: 'Host is quoted',
  section: '3.4',
  severity: 'allowed',
  except: { rfc724: 'error' },
});

export const notInBrackets = /* @__PURE__ */ rule({
  code: 'not-a-mailbox-list',
  message: 'Only addresses are allowed here',
  section: '3.4',
  severity: 'allowed',
  except: { rfc724: 'error' },
});
