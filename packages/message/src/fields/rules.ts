// Severity columns: rfc5322, rfc2822, drums-03, lilly, rfc822, rfc733, rfc724.

export const groupAsOriginator = [
  'group-as-originator',
  'weeee--',
  'RFC 6854 §2.1',
  'Group in From or Sender',
] as const;
export const groupInReplyTo = ['group-in-reply-to', '--e----', 'drums-03 §3.6.2', 'Group in Reply-To'] as const;

export const missingId = ['missing-identifier', 'eeeeeee', '§3.6.4', 'There is no message identifier'] as const;
export const emptyReferences = ['empty-references', 'oooo---', '§4.5.4', 'Field is empty'] as const;
export const blankReferences = [
  'blank-references',
  'eeeo---',
  '§3.6.4',
  'Field has only white space or comments',
] as const;
export const invalidId = ['invalid-identifier', 'eeeeeee', '§3.6.4', 'Identifier is not <left@right>'] as const;
export const idBrackets = [
  'identifier-without-brackets',
  'eeeeeew',
  '§3.6.4',
  'Identifier has no angle brackets',
] as const;
export const spaceInId = [
  'space-in-identifier',
  'oooo---',
  '§4.5.4',
  'White space or comment inside an identifier',
] as const;
export const quotedId = ['quoted-identifier', 'o------', '§4.5.4', 'Quoted string in an identifier'] as const;
export const severalIds = ['several-identifiers', 'eeeeeee', '§3.6.4', 'Only one identifier is allowed here'] as const;
export const severalParents = [
  'several-parents',
  '--o----',
  'drums-03 §3.6.4',
  'In-Reply-To has several identifiers',
] as const;
export const phraseInIds = ['phrase-among-identifiers', 'oooo---', '§4.5.4', 'Words among the identifiers'] as const;
export const commaInIds = ['comma-among-identifiers', 'eeeee--', '§3.6.4', 'Comma among the identifiers'] as const;
export const noCommaInIds = [
  'no-comma-among-identifiers',
  '-----ee',
  '§3.6.4',
  'Comma is missing between references',
] as const;

export const noKeywords = ['no-keywords', 'oeoe---', '§4.5.5', 'There is no keyword'] as const;
export const emptyKeyword = ['empty-keyword', 'oooo---', '§4.5.5', 'List of keywords has an empty member'] as const;

export const invalidPath = [
  'invalid-return-path',
  'eeeee--',
  '§3.6.7',
  'Return-Path is not one address in angle brackets',
] as const;
export const nullPath = ['null-return-path', '----e--', '§3.6.7', 'Return-Path is empty'] as const;
export const receivedToken = [
  'invalid-received-token',
  'eeeee--',
  '§3.6.7',
  'Text in Received is no word, address or domain',
] as const;
export const receivedNoDate = [
  'received-without-date',
  'ooooe--',
  '§4.5.7',
  'Received has no semicolon and date',
] as const;
export const receivedPairs = [
  'received-not-in-pairs',
  '-eee---',
  'RFC 2822 §3.6.7',
  'Received is not a list of names and values',
] as const;
export const receivedClauses = [
  'received-clauses',
  '----e--',
  '§3.6.7',
  'Received is not from, by, via, with, id and for, in that order',
] as const;
export const receivedNoSpace = [
  'received-no-space-before-date',
  '---e---',
  'Lilly, name-val-list',
  'White space is missing before the semicolon',
] as const;
export const invalidEncrypted = [
  'invalid-encrypted',
  '----e--',
  '§3.6.8',
  'Encrypted is not one or two words',
] as const;
