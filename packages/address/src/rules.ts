// Severity columns: rfc5322, rfc2822, drums-03, lilly, rfc822, rfc733, rfc724.

export const noAddress = ['no-address', 'eeoee--', '§3.4', 'There is no address'] as const;
export const onlyCommas = ['only-commas', 'eoooe-e', '§4.4', 'List has only commas'] as const;
export const emptyMember = ['empty-list-member', 'oooo--e', '§4.4', 'List member is empty'] as const;
export const missingComma = ['missing-comma', 'eeeeeee', '§3.4', 'Comma is missing'] as const;
export const semicolon = ['semicolon-separator', 'eeeeeee', '§3.4', 'Semicolon in place of a comma'] as const;
export const severalMailboxes = ['several-mailboxes', 'eeeeeee', '§3.4', 'List is not allowed here'] as const;

export const unclosedGroup = ['unclosed-group', 'eeeeeee', '§3.4', 'Group is not closed'] as const;
export const nestedGroup = ['nested-group', 'eeeeeee', '§3.4', 'Group is nested'] as const;
export const unnamedGroup = ['unnamed-group', 'eeeee-e', '§3.4', 'Group has no name'] as const;
export const groupNotAllowed = ['group-not-allowed', 'eeeeeee', '§3.4', 'Group is not allowed here'] as const;
export const spaceInGroup = [
  'space-in-empty-group',
  '--e----',
  'drums-03 §3.4',
  'White space in an empty group',
] as const;

export const unbalancedBracket = ['unbalanced-bracket', 'eeeeeee', '§3.4', 'Angle brackets are unbalanced'] as const;
export const missingBrackets = ['missing-brackets', 'eeeeeee', '§3.4', 'Angle brackets are missing'] as const;
export const emptyBrackets = ['empty-brackets', 'eeeoe-e', '§3.4', 'Angle brackets are empty'] as const;
export const missingName = ['missing-display-name', '----e-e', '§3.4', 'Name is missing'] as const;
export const route = ['source-route', 'oooo-ee', '§4.4', 'Address has a route'] as const;
export const routeEndComma = [
  'route-outer-comma',
  '-eee---',
  'RFC 2822 §4.4',
  'Comma is not between two hosts',
] as const;
export const routeNoComma = ['route-missing-comma', 'e--ee--', '§4.4', 'Comma is missing in a route'] as const;

export const notAnAddress = ['not-an-address', 'eeeeeee', '§3.4.1', 'Text is not an address'] as const;
export const missingDomain = ['missing-domain', 'eeeeeee', '§3.4.1', 'Address has no domain'] as const;
export const invalidLocal = [
  'invalid-local-part',
  'eeeeeee',
  '§3.4.1',
  'Local part is empty or is not quoted',
] as const;
export const misplacedDot = ['misplaced-dot', 'eeeeeee', '§3.2.3', 'Dot is not between two words'] as const;
export const atWord = ['at-as-word', 'eeeee--', '§3.4.1', '"at" in place of "@"'] as const;
export const spaceAtDot = ['space-around-dot', 'oooo---', '§4.4', 'White space or comment beside a dot'] as const;
export const partlyQuoted = [
  'partly-quoted-local-part',
  'ooeo---',
  '§4.4',
  'Local part is only partly quoted',
] as const;
export const partlyLiteral = ['partly-literal-domain', 'eeee---', '§3.4.1', 'Domain is only partly a literal'] as const;

export const unquotedName = ['unquoted-addressee', '-----ww', '§3.4', 'Addressee is not quoted'] as const;
export const onlyIn733 = ['rfc733-address', '------e', '§3.4', 'Address needs RFC 733'] as const;
export const spaceInHost = ['space-in-host', '-----ee', '§3.4', 'White space in a host'] as const;
export const commaAfterGroup = ['no-comma-after-group', '-----ew', '§3.4', 'Comma is missing after a group'] as const;
