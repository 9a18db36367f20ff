import type { ValidateAddressCode } from '@imf/address';
import type { LexerCode } from '@imf/lexer';
import type { Advice } from './advice.js';

export const ADDRESS_ADVICE: Advice<Exclude<ValidateAddressCode, LexerCode>> = {
  'no-address': [
    'The field needs at least one address. Only Bcc may be empty.',
    'Remove the field, or write an empty group such as "Undisclosed recipients:;".',
  ],
  'only-commas': ['The list has commas and no address.', 'Remove the field, or give it an address.'],
  'empty-list-member': ['A comma has no address before it or after it.', 'Remove the comma.'],
  'missing-comma': ['Two addresses have no comma between them. Both are read.', 'Add the comma.'],
  'semicolon-separator': ['A semicolon only closes a group. Here it is read as a comma.', 'Use a comma.'],
  'several-mailboxes': [
    'One mailbox is wanted, as in Sender, but there is a list. The first is taken.',
    'Keep one mailbox.',
  ],
  'unclosed-group': [
    'A colon opened a group that no semicolon closes.',
    'Add the semicolon. If the colon is part of a name, put the name in quotes.',
  ],
  'nested-group': [
    'A group starts inside another. In RFC 724 and RFC 733 that is allowed, to 100 levels.',
    'Close the first group before the second.',
  ],
  'unnamed-group': ['A colon has no name before it.', 'Name the group, or remove the colon and semicolon.'],
  'group-not-allowed': [
    'One mailbox is wanted, but there is a group. Its first member is taken.',
    'Give the mailbox alone.',
  ],
  'space-in-empty-group': [
    'The draft allows nothing between the colon and the semicolon of an empty group.',
    'Write ":;".',
  ],
  'unbalanced-bracket': [
    'An angle bracket is missing or doubled. The address is read as RFC 7103 §7.1 advises.',
    'Use one "<" and one ">".',
  ],
  'missing-brackets': [
    'Words come before an address that has no angle brackets. They are read as its name.',
    'Put the address in angle brackets.',
  ],
  'empty-brackets': ['"<>" is allowed only in Return-Path.', 'Give an address, or remove the brackets.'],
  'missing-display-name': [
    'RFC 822 and RFC 724 need a name before an address in angle brackets.',
    'Add a name, or remove the brackets.',
  ],
  'source-route': [
    'The hosts before the colon once chose the path of the message. They are ignored.',
    'Keep only the address after the colon.',
  ],
  'route-outer-comma': ['RFC 2822 allows commas only between the hosts of a route.', 'Remove the route.'],
  'route-missing-comma': ['Two hosts of a route have no comma between them.', 'Remove the route.'],
  'not-an-address': [
    'The text has no address in it, so it gives no mailbox. An encoded word never supplies one.',
    'Add the address in angle brackets.',
  ],
  'missing-domain': [
    'A name such as root has no "@" and domain. Alone, it is read as a mailbox whose domain is empty.',
    'Add the domain.',
  ],
  'invalid-local-part': [
    'The part before the "@" is empty, or has a space or special character outside quotes.',
    'Correct it, or put it in double quotes.',
  ],
  'misplaced-dot': [
    'A local part or domain starts or ends with a dot, or has two in a row.',
    'Remove the dot, or put the local part in double quotes.',
  ],
  'at-as-word': [
    'List archives and the mail of the 1970s write "at" for "@".',
    'Write "@". For old mail use the rfc733 dialect.',
  ],
  'space-around-dot': [
    'Only obsolete syntax lets white space or a comment stand beside a dot in an address or domain.',
    'Remove it.',
  ],
  'partly-quoted-local-part': [
    'Dots join quoted strings to other words, as in a."b".',
    'Quote the whole local part, or none of it.',
  ],
  'partly-literal-domain': [
    'Dots join a literal to other labels, as only RFC 822 allowed.',
    'Use a name or a literal, not both.',
  ],
  'unquoted-addressee': [
    'The grammars of 1977 want an addressee with no mailbox in quotes, though their examples leave them out.',
    'Put the name in double quotes.',
  ],
  'rfc733-address': [
    'Chains of hosts, nested brackets, :Include: and :Postal: came with RFC 733.',
    'Use the rfc733 dialect.',
  ],
  'space-in-host': ['A host name is one word. These words are read as one name.', 'Correct the name.'],
  'no-comma-after-group': [
    'An address follows a group with no comma, as in an example of RFC 724.',
    'Add a comma after the semicolon.',
  ],
  'smtp-local-part': [
    'SMTP allows no comment, fold or control character in a local part, and no mixing of quoted and bare words.',
    'Use dotted atoms, or one quoted string.',
  ],
  'smtp-local-part-too-long': ['A server need not take a local part of over 64 bytes.', 'Use a shorter one.'],
  'smtp-address-too-long': ['A path has at most 256 bytes with its angle brackets.', 'Use a shorter address.'],
  'smtp-label': [
    'SMTP needs a host name: letters, digits and hyphens, with no hyphen at either end of a label.',
    'Correct the domain.',
  ],
  'smtp-label-too-long': ['The DNS has no label of over 63 bytes.', 'Correct the domain.'],
  'smtp-address-literal': [
    'SMTP takes [192.0.2.1] and [IPv6:2001:db8::1], where "::" stands for at least two groups.',
    'Correct the literal, or use a host name.',
  ],
  'html-address': [
    'HTML takes ASCII atoms and dots, one "@", and a host name.',
    'Remove quotes, comments and literals, and use A-labels.',
  ],
};
