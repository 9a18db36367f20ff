import type { Advice } from '@imf/lexer/internal';
import * as rules from './rules.js';

const TRACE = 'Mend the host that wrote it. Trace fields are evidence, and should not be edited.';

export const FIELD_ADVICE: Advice[] = [
  {
    rule: rules.groupAsOriginator,
    explanation:
      'RFC 6854 allows it for limited uses, but nobody can reply to an empty group and older programs reject it.',
    remedy: 'Give a mailbox.',
  },
  {
    rule: rules.groupInReplyTo,
    explanation: "The draft's Reply-To is a list of mailboxes.",
    remedy: 'List the members.',
  },
  {
    rule: rules.missingId,
    explanation: 'The field is empty.',
    remedy: 'Give a unique <left@right>, or remove the field.',
  },
  {
    rule: rules.emptyReferences,
    explanation: 'In-Reply-To and References need at least one identifier.',
    remedy: 'Remove the field.',
  },
  {
    rule: rules.blankReferences,
    explanation: 'Not even the obsolete grammar has an In-Reply-To or References of white space alone.',
    remedy: 'Remove the field.',
  },
  {
    rule: rules.invalidId,
    explanation:
      'An identifier has the form of an address in angle brackets. This one is kept as written, so that threads still match.',
    remedy: 'Write dotted atoms, one "@" and a domain.',
  },
  {
    rule: rules.idBrackets,
    explanation: 'The text is taken as the identifier. The examples of RFC 724 are written so.',
    remedy: 'Put it in angle brackets.',
  },
  {
    rule: rules.spaceInId,
    explanation: 'White space and comments are no part of an identifier.',
    remedy: 'Remove them.',
  },
  {
    rule: rules.quotedId,
    explanation: 'RFC 5322 no longer allows a quoted string before the "@".',
    remedy: 'Use dotted atoms.',
  },
  {
    rule: rules.severalIds,
    explanation: 'A message has one identifier. The first is taken.',
    remedy: 'Keep one.',
  },
  {
    rule: rules.severalParents,
    explanation: "The draft's In-Reply-To has one identifier.",
    remedy: 'Keep one.',
  },
  {
    rule: rules.phraseInIds,
    explanation: 'Words such as "Your message of Monday" are ignored.',
    remedy: 'Keep only the identifiers.',
  },
  {
    rule: rules.commaInIds,
    explanation: 'Since RFC 822 only white space parts identifiers.',
    remedy: 'Remove the comma.',
  },
  {
    rule: rules.noCommaInIds,
    explanation: 'In RFC 724 and RFC 733 commas part references.',
    remedy: 'Add the comma.',
  },
  {
    rule: rules.noKeywords,
    explanation: 'Keywords needs at least one.',
    remedy: 'Remove the field.',
  },
  {
    rule: rules.emptyKeyword,
    explanation: 'A comma has no keyword before it or after it.',
    remedy: 'Remove the comma.',
  },
  {
    rule: rules.invalidPath,
    explanation: 'Return-Path has an address in angle brackets, or "<>", and nothing else.',
    remedy: 'Put the address alone in angle brackets.',
  },
  {
    rule: rules.nullPath,
    explanation: 'The grammar of RFC 822 has no "<>".',
    remedy: 'Use the rfc5322 dialect.',
  },
  {
    rule: rules.receivedToken,
    explanation:
      'Before its date, Received has only words, addresses, domains and comments. An IPv6 address outside brackets is the usual cause. The clauses are read all the same.',
    remedy: TRACE,
  },
  {
    rule: rules.receivedNoDate,
    explanation: 'A semicolon and a date must end the field.',
    remedy: TRACE,
  },
  {
    rule: rules.receivedPairs,
    explanation:
      'Before RFC 5322, names and values alternate, as in "from a by b". In the draft each value is one word.',
    remedy: TRACE,
  },
  {
    rule: rules.receivedClauses,
    explanation: 'RFC 822 fixes the clauses, their order and the form of each value.',
    remedy: TRACE,
  },
  {
    rule: rules.receivedNoSpace,
    explanation: "In Lilly's grammar white space or a comment follows every pair, the last one too.",
    remedy: TRACE,
  },
  {
    rule: rules.invalidEncrypted,
    explanation: 'Encrypted names the software and, after a comma, may name the key.',
    remedy: 'Write one or two words.',
  },
  {
    rule: rules.bareCr,
    explanation: 'A CR may only come before the LF of a line end.',
    remedy: 'Remove it, or encode it.',
  },
  {
    rule: rules.nulInField,
    explanation: 'Only obsolete syntax allows NUL, and many programs cut text there.',
    remedy: 'Remove it.',
  },
  {
    rule: rules.datedObsReceived,
    explanation: 'The strict form has no such white space and the obsolete form has no date, so neither fits.',
    remedy: 'Remove the white space.',
  },
  {
    rule: rules.senderForm,
    explanation: 'In RFC 724, Sender is only "user at host".',
    remedy: 'Remove the name and the brackets.',
  },
  {
    rule: rules.commentInAddress,
    explanation: 'Some programs give comments a meaning, so address fields should have none.',
    remedy: 'Write a name as Name <address>.',
  },
  {
    rule: rules.spaceAroundAt,
    explanation: 'It is allowed, but should not be written.',
    remedy: 'Remove it.',
  },
  {
    rule: rules.needlessQuotes,
    explanation: 'A local part of dotted atoms should be written without quotes.',
    remedy: 'Remove the quotes.',
  },
  {
    rule: rules.encodedField,
    explanation:
      'A field that programs read, such as Date, List-Unsubscribe or Authentication-Results, is written as encoded text. It is decoded first, which many programs do not do.',
    remedy: 'Write the field as plain ASCII, and fold it only at white space.',
  },
  {
    rule: rules.bareUrl,
    explanation: 'The URL is read all the same, but other programs may ignore it.',
    remedy: 'Put each URL between "<" and ">".',
  },
  {
    rule: rules.senderWithoutName,
    explanation: 'In RFC 733, Sender is "user at host", or a name and one such address in brackets.',
    remedy: 'Add a name, or remove the brackets.',
  },
  {
    rule: rules.routeInReceived,
    explanation: "Not even the parsing rules of Lilly's grammar let an address in Received have a route.",
    remedy: 'Mend the host that wrote it.',
  },
];
