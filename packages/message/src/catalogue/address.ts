import * as rules from '@imf/address/internal';
import type { Advice } from './advice.js';

export const ADDRESS_ADVICE: Advice[] = [
  [
    rules.noAddress,
    'The field needs at least one address. Only Bcc may be empty.',
    'Remove the field, or write an empty group such as "Undisclosed recipients:;".',
  ],
  [rules.onlyCommas, 'The list has commas and no address.', 'Remove the field, or give it an address.'],
  [rules.emptyMember, 'A comma has no address before it or after it.', 'Remove the comma.'],
  [rules.missingComma, 'Two addresses have no comma between them. Both are read.', 'Add the comma.'],
  [rules.semicolon, 'A semicolon only closes a group. Here it is read as a comma.', 'Use a comma.'],
  [
    rules.severalMailboxes,
    'One mailbox is wanted, as in Sender, but there is a list. The first is taken.',
    'Keep one mailbox.',
  ],
  [
    rules.unclosedGroup,
    'A colon opened a group that no semicolon closes.',
    'Add the semicolon. If the colon is part of a name, put the name in quotes.',
  ],
  [
    rules.nestedGroup,
    'A group starts inside another. In RFC 724 and RFC 733 that is allowed, to 100 levels.',
    'Close the first group before the second.',
  ],
  [rules.unnamedGroup, 'A colon has no name before it.', 'Name the group, or remove the colon and semicolon.'],
  [
    rules.groupNotAllowed,
    'One mailbox is wanted, but there is a group. Its first member is taken.',
    'Give the mailbox alone.',
  ],
  [
    rules.spaceInGroup,
    'The draft allows nothing between the colon and the semicolon of an empty group.',
    'Write ":;".',
  ],
  [
    rules.unbalancedBracket,
    'An angle bracket is missing or doubled. The address is read as RFC 7103 §7.1 advises.',
    'Use one "<" and one ">".',
  ],
  [
    rules.missingBrackets,
    'Words come before an address that has no angle brackets. They are read as its name.',
    'Put the address in angle brackets.',
  ],
  [rules.emptyBrackets, '"<>" is allowed only in Return-Path.', 'Give an address, or remove the brackets.'],
  [
    rules.missingName,
    'RFC 822 and RFC 724 need a name before an address in angle brackets.',
    'Add a name, or remove the brackets.',
  ],
  [
    rules.route,
    'The hosts before the colon once chose the path of the message. They are ignored.',
    'Keep only the address after the colon.',
  ],
  [rules.routeEndComma, 'RFC 2822 allows commas only between the hosts of a route.', 'Remove the route.'],
  [rules.routeNoComma, 'Two hosts of a route have no comma between them.', 'Remove the route.'],
  [
    rules.notAnAddress,
    'The text has no address in it, so it gives no mailbox. An encoded word never supplies one.',
    'Add the address in angle brackets.',
  ],
  [
    rules.missingDomain,
    'A name such as root has no "@" and domain. Alone, it is read as a mailbox whose domain is empty.',
    'Add the domain.',
  ],
  [
    rules.invalidLocal,
    'The part before the "@" is empty, or has a space or special character outside quotes.',
    'Correct it, or put it in double quotes.',
  ],
  [
    rules.misplacedDot,
    'A local part or domain starts or ends with a dot, or has two in a row.',
    'Remove the dot, or put the local part in double quotes.',
  ],
  [
    rules.atWord,
    'List archives and the mail of the 1970s write "at" for "@".',
    'Write "@". For old mail use the rfc733 dialect.',
  ],
  [
    rules.spaceAtDot,
    'Only obsolete syntax lets white space or a comment stand beside a dot in an address or domain.',
    'Remove it.',
  ],
  [
    rules.partlyQuoted,
    'Dots join quoted strings to other words, as in a."b".',
    'Quote the whole local part, or none of it.',
  ],
  [
    rules.partlyLiteral,
    'Dots join a literal to other labels, as only RFC 822 allowed.',
    'Use a name or a literal, not both.',
  ],
  [
    rules.unquotedName,
    'The grammars of 1977 want an addressee with no mailbox in quotes, though their examples leave them out.',
    'Put the name in double quotes.',
  ],
  [
    rules.onlyIn733,
    'Chains of hosts, nested brackets, :Include: and :Postal: came with RFC 733.',
    'Use the rfc733 dialect.',
  ],
  [rules.spaceInHost, 'A host name is one word. These words are read as one name.', 'Correct the name.'],
  [
    rules.commaAfterGroup,
    'An address follows a group with no comma, as in an example of RFC 724.',
    'Add a comma after the semicolon.',
  ],
  [
    rules.smtpLocal,
    'SMTP allows no comment, fold or control character in a local part, and no mixing of quoted and bare words.',
    'Use dotted atoms, or one quoted string.',
  ],
  [rules.smtpLocalLength, 'A server need not take a local part of over 64 bytes.', 'Use a shorter one.'],
  [rules.smtpLength, 'A path has at most 256 bytes with its angle brackets.', 'Use a shorter address.'],
  [
    rules.smtpLabel,
    'SMTP needs a host name: letters, digits and hyphens, with no hyphen at either end of a label.',
    'Correct the domain.',
  ],
  [rules.smtpLabelLength, 'The DNS has no label of over 63 bytes.', 'Correct the domain.'],
  [
    rules.smtpLiteral,
    'SMTP takes [192.0.2.1] and [IPv6:2001:db8::1], where "::" stands for at least two groups.',
    'Correct the literal, or use a host name.',
  ],
  [
    rules.htmlAddress,
    'HTML takes ASCII atoms and dots, one "@", and a host name.',
    'Remove quotes, comments and literals, and use A-labels.',
  ],
];
