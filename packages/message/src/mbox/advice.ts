import type { Advice } from '@imf/lexer/internal';
import * as rules from './rules.js';

export const MBOX_ADVICE: Advice[] = [
  {
    rule: rules.missedSeparator,
    cause: 'storage',
    cost: 'misread',
    explanation:
      "The line has neither a date nor the form of the archive's first line, so it is kept as text. If it is a separator, two messages have been read as one.",
    remedy: 'Give the line a sender and a date, or quote it as ">From ".',
  },
  {
    rule: rules.doubtfulSeparator,
    cause: 'storage',
    cost: 'misread',
    explanation:
      'The line has the form of a separator, and is read as one. If it is a line of text, one message has been read as two.',
    remedy: 'Quote the line as ">From ", or name the variant if the archive has Content-Length fields.',
  },
];
