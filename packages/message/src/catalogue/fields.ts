import type { CodeOf } from '@imf/lexer/internal';
import type * as rules from '../fields/rules.js';
import type { Advice } from './advice.js';

const TRACE = 'Mend the host that wrote it. Trace fields are evidence, and should not be edited.';

export const FIELD_ADVICE: Advice<CodeOf<typeof rules>> = {
  'group-as-originator': [
    'RFC 6854 allows it for limited uses, but nobody can reply to an empty group and older programs reject it.',
    'Give a mailbox.',
  ],
  'group-in-reply-to': ["The draft's Reply-To is a list of mailboxes.", 'List the members.'],
  'missing-identifier': ['The field is empty.', 'Give a unique <left@right>, or remove the field.'],
  'empty-references': ['In-Reply-To and References need at least one identifier.', 'Remove the field.'],
  'blank-references': [
    'Not even the obsolete grammar has an In-Reply-To or References of white space alone.',
    'Remove the field.',
  ],
  'invalid-identifier': [
    'An identifier has the form of an address in angle brackets. This one is kept as written, so that threads still match.',
    'Write dotted atoms, one "@" and a domain.',
  ],
  'identifier-without-brackets': [
    'The text is taken as the identifier. The examples of RFC 724 are written so.',
    'Put it in angle brackets.',
  ],
  'space-in-identifier': ['White space and comments are no part of an identifier.', 'Remove them.'],
  'quoted-identifier': ['RFC 5322 no longer allows a quoted string before the "@".', 'Use dotted atoms.'],
  'several-identifiers': ['A message has one identifier. The first is taken.', 'Keep one.'],
  'several-parents': ["The draft's In-Reply-To has one identifier.", 'Keep one.'],
  'phrase-among-identifiers': ['Words such as "Your message of Monday" are ignored.', 'Keep only the identifiers.'],
  'comma-among-identifiers': ['Since RFC 822 only white space parts identifiers.', 'Remove the comma.'],
  'no-comma-among-identifiers': ['In RFC 724 and RFC 733 commas part references.', 'Add the comma.'],
  'no-keywords': ['Keywords needs at least one.', 'Remove the field.'],
  'empty-keyword': ['A comma has no keyword before it or after it.', 'Remove the comma.'],
  'invalid-return-path': [
    'Return-Path has an address in angle brackets, or "<>", and nothing else.',
    'Put the address alone in angle brackets.',
  ],
  'null-return-path': ['The grammar of RFC 822 has no "<>".', 'Use the rfc5322 dialect.'],
  'invalid-received-token': [
    'Before its date, Received has only words, addresses, domains and comments. An IPv6 address outside brackets is the usual cause. The clauses are read all the same.',
    TRACE,
  ],
  'received-without-date': ['A semicolon and a date must end the field.', TRACE],
  'received-not-in-pairs': [
    'Before RFC 5322, names and values alternate, as in "from a by b". In the draft each value is one word.',
    TRACE,
  ],
  'received-clauses': ['RFC 822 fixes the clauses, their order and the form of each value.', TRACE],
  'received-no-space-before-date': [
    "In Lilly's grammar white space or a comment follows every pair, the last one too.",
    TRACE,
  ],
  'invalid-encrypted': [
    'Encrypted names the software and, after a comma, may name the key.',
    'Write one or two words.',
  ],
};
