import type { Advice } from '@imf/lexer/internal';
import * as rules from './rules.js';

export const MBOX_ADVICE: Advice[] = [
  {
    rule: rules.missedSeparator,
    cause: 'storage',
    cost: 'misread',
    explanation:
      'This line may start a new message, but it has no date and does not look like the first line of the mbox file. imf keeps it as text, so two messages may have been read as one.',
    remedy: 'Add a sender and a date if it starts a message. Otherwise write it as ">From ".',
  },
  {
    rule: rules.doubtfulSeparator,
    cause: 'storage',
    cost: 'misread',
    explanation:
      'This line looks like the start of a new message, and imf reads it that way. If it is ordinary text, one message has been read as two.',
    remedy:
      'Write the line as ">From ". If the mbox file has Content-Length headers, choose the mboxcl or mboxcl2 variant.',
  },
];
