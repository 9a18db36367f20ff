import * as rules from '../fields/rules.js';
import type { Advice } from './advice.js';

const TRACE = 'Mend the host that wrote it. Trace fields are evidence, and should not be edited.';

export const FIELD_ADVICE: Advice[] = [
  [
    rules.groupAsOriginator,
    'RFC 6854 allows it for limited uses, but nobody can reply to an empty group and older programs reject it.',
    'Give a mailbox.',
  ],
  [rules.groupInReplyTo, "The draft's Reply-To is a list of mailboxes.", 'List the members.'],
  [rules.missingId, 'The field is empty.', 'Give a unique <left@right>, or remove the field.'],
  [rules.emptyReferences, 'In-Reply-To and References need at least one identifier.', 'Remove the field.'],
  [
    rules.blankReferences,
    'Not even the obsolete grammar has an In-Reply-To or References of white space alone.',
    'Remove the field.',
  ],
  [
    rules.invalidId,
    'An identifier has the form of an address in angle brackets. This one is kept as written, so that threads still match.',
    'Write dotted atoms, one "@" and a domain.',
  ],
  [
    rules.idBrackets,
    'The text is taken as the identifier. The examples of RFC 724 are written so.',
    'Put it in angle brackets.',
  ],
  [rules.spaceInId, 'White space and comments are no part of an identifier.', 'Remove them.'],
  [rules.quotedId, 'RFC 5322 no longer allows a quoted string before the "@".', 'Use dotted atoms.'],
  [rules.severalIds, 'A message has one identifier. The first is taken.', 'Keep one.'],
  [rules.severalParents, "The draft's In-Reply-To has one identifier.", 'Keep one.'],
  [rules.phraseInIds, 'Words such as "Your message of Monday" are ignored.', 'Keep only the identifiers.'],
  [rules.commaInIds, 'Since RFC 822 only white space parts identifiers.', 'Remove the comma.'],
  [rules.noCommaInIds, 'In RFC 724 and RFC 733 commas part references.', 'Add the comma.'],
  [rules.noKeywords, 'Keywords needs at least one.', 'Remove the field.'],
  [rules.emptyKeyword, 'A comma has no keyword before it or after it.', 'Remove the comma.'],
  [
    rules.invalidPath,
    'Return-Path has an address in angle brackets, or "<>", and nothing else.',
    'Put the address alone in angle brackets.',
  ],
  [rules.nullPath, 'The grammar of RFC 822 has no "<>".', 'Use the rfc5322 dialect.'],
  [
    rules.receivedToken,
    'Before its date, Received has only words, addresses, domains and comments. An IPv6 address outside brackets is the usual cause. The clauses are read all the same.',
    TRACE,
  ],
  [rules.receivedNoDate, 'A semicolon and a date must end the field.', TRACE],
  [
    rules.receivedPairs,
    'Before RFC 5322, names and values alternate, as in "from a by b". In the draft each value is one word.',
    TRACE,
  ],
  [rules.receivedClauses, 'RFC 822 fixes the clauses, their order and the form of each value.', TRACE],
  [rules.receivedNoSpace, "In Lilly's grammar white space or a comment follows every pair, the last one too.", TRACE],
  [
    rules.invalidEncrypted,
    'Encrypted names the software and, after a comma, may name the key.',
    'Write one or two words.',
  ],
];
