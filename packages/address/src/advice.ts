import type { Advice } from '@imf/lexer/internal';
import * as rules from './rules.js';
import * as profileRules from './validate/rules.js';

export const ADDRESS_ADVICE: Advice[] = [
  {
    rule: rules.noAddress,
    explanation: 'The field needs at least one address. Only Bcc may be empty.',
    remedy: 'Remove the field, or write an empty group such as "Undisclosed recipients:;".',
  },
  {
    rule: rules.onlyCommas,
    explanation: 'The list has commas and no address.',
    remedy: 'Remove the field, or give it an address.',
  },
  {
    rule: rules.emptyMember,
    explanation: 'A comma has no address before it or after it.',
    remedy: 'Remove the comma.',
  },
  {
    rule: rules.missingComma,
    explanation: 'Two addresses have no comma between them. Both are read.',
    remedy: 'Add the comma.',
  },
  {
    rule: rules.semicolon,
    explanation: 'A semicolon only closes a group. Here it is read as a comma.',
    remedy: 'Use a comma.',
  },
  {
    rule: rules.severalMailboxes,
    explanation: 'One mailbox is wanted, as in Sender, but there is a list. The first is taken.',
    remedy: 'Keep one mailbox.',
  },
  {
    rule: rules.unclosedGroup,
    explanation: 'A colon opened a group that no semicolon closes.',
    remedy: 'Add the semicolon. If the colon is part of a name, put the name in quotes.',
  },
  {
    rule: rules.nestedGroup,
    explanation: 'A group starts inside another. In RFC 724 and RFC 733 that is allowed, to 100 levels.',
    remedy: 'Close the first group before the second.',
  },
  {
    rule: rules.unnamedGroup,
    explanation: 'A colon has no name before it.',
    remedy: 'Name the group, or remove the colon and semicolon.',
  },
  {
    rule: rules.groupNotAllowed,
    explanation: 'One mailbox is wanted, but there is a group. Its first member is taken.',
    remedy: 'Give the mailbox alone.',
  },
  {
    rule: rules.spaceInGroup,
    explanation: 'The draft allows nothing between the colon and the semicolon of an empty group.',
    remedy: 'Write ":;".',
  },
  {
    rule: rules.unbalancedBracket,
    explanation: 'An angle bracket is missing or doubled. The address is read as RFC 7103 §7.1 advises.',
    remedy: 'Use one "<" and one ">".',
  },
  {
    rule: rules.missingBrackets,
    explanation: 'Words come before an address that has no angle brackets. They are read as its name.',
    remedy: 'Put the address in angle brackets.',
  },
  {
    rule: rules.emptyBrackets,
    explanation: '"<>" is allowed only in Return-Path.',
    remedy: 'Give an address, or remove the brackets.',
  },
  {
    rule: rules.missingName,
    explanation: 'RFC 822 and RFC 724 need a name before an address in angle brackets.',
    remedy: 'Add a name, or remove the brackets.',
  },
  {
    rule: rules.route,
    explanation: 'The hosts before the colon once chose the path of the message. They are ignored.',
    remedy: 'Keep only the address after the colon.',
  },
  {
    rule: rules.routeEndComma,
    explanation: 'RFC 2822 allows commas only between the hosts of a route.',
    remedy: 'Remove the route.',
  },
  {
    rule: rules.routeNoComma,
    explanation: 'Two hosts of a route have no comma between them.',
    remedy: 'Remove the route.',
  },
  {
    rule: rules.notAnAddress,
    explanation: 'The text has no address in it, so it gives no mailbox. An encoded word never supplies one.',
    remedy: 'Add the address in angle brackets.',
  },
  {
    rule: rules.missingDomain,
    explanation: 'A name such as root has no "@" and domain. Alone, it is read as a mailbox whose domain is empty.',
    remedy: 'Add the domain.',
  },
  {
    rule: rules.invalidLocal,
    explanation: 'The part before the "@" is empty, or has a space or special character outside quotes.',
    remedy: 'Correct it, or put it in double quotes.',
  },
  {
    rule: rules.misplacedDot,
    explanation: 'A local part or domain starts or ends with a dot, or has two in a row.',
    remedy: 'Remove the dot, or put the local part in double quotes.',
  },
  {
    rule: rules.atWord,
    explanation: 'List archives and the mail of the 1970s write "at" for "@".',
    remedy: 'Write "@". For old mail use the rfc733 dialect.',
  },
  {
    rule: rules.spaceAtDot,
    explanation: 'Only obsolete syntax lets white space or a comment stand beside a dot in an address or domain.',
    remedy: 'Remove it.',
  },
  {
    rule: rules.partlyQuoted,
    explanation: 'Dots join quoted strings to other words, as in a."b".',
    remedy: 'Quote the whole local part, or none of it.',
  },
  {
    rule: rules.partlyLiteral,
    explanation: 'Dots join a literal to other labels, as only RFC 822 allowed.',
    remedy: 'Use a name or a literal, not both.',
  },
  {
    rule: rules.unquotedName,
    explanation:
      'The grammars of 1977 want an addressee with no mailbox in quotes, though their examples leave them out.',
    remedy: 'Put the name in double quotes.',
  },
  {
    rule: rules.onlyIn733,
    explanation: 'Chains of hosts, nested brackets, :Include: and :Postal: came with RFC 733.',
    remedy: 'Use the rfc733 dialect.',
  },
  {
    rule: rules.spaceInHost,
    explanation: 'A host name is one word. These words are read as one name.',
    remedy: 'Correct the name.',
  },
  {
    rule: rules.commaAfterGroup,
    explanation: 'An address follows a group with no comma, as in an example of RFC 724.',
    remedy: 'Add a comma after the semicolon.',
  },
  {
    rule: profileRules.smtpLocal,
    explanation:
      'SMTP allows no comment, fold or control character in a local part, and no mixing of quoted and bare words.',
    remedy: 'Use dotted atoms, or one quoted string.',
  },
  {
    rule: profileRules.smtpLocalLength,
    explanation: 'A server need not take a local part of over 64 bytes.',
    remedy: 'Use a shorter one.',
  },
  {
    rule: profileRules.smtpLength,
    explanation: 'A path has at most 256 bytes with its angle brackets.',
    remedy: 'Use a shorter address.',
  },
  {
    rule: profileRules.smtpLabel,
    explanation: 'SMTP needs a host name: letters, digits and hyphens, with no hyphen at either end of a label.',
    remedy: 'Correct the domain.',
  },
  {
    rule: profileRules.smtpLabelLength,
    explanation: 'The DNS has no label of over 63 bytes.',
    remedy: 'Correct the domain.',
  },
  {
    rule: profileRules.smtpLiteral,
    explanation: 'SMTP takes [192.0.2.1] and [IPv6:2001:db8::1], where "::" stands for at least two groups.',
    remedy: 'Correct the literal, or use a host name.',
  },
  {
    rule: profileRules.htmlAddress,
    explanation: 'HTML takes ASCII atoms and dots, one "@", and a host name.',
    remedy: 'Remove quotes, comments and literals, and use A-labels.',
  },
  {
    rule: rules.quotedHost,
    explanation: 'In RFC 724 a host name is an atom.',
    remedy: 'Remove the quotes.',
  },
  {
    rule: rules.notInBrackets,
    explanation:
      'In RFC 724, angle brackets, :File:, Fcc and Reply-To hold at least one mailbox, and no comma ends such a list.',
    remedy: 'Give only addresses of the form "user at host".',
  },
];
