import type { Advice } from './rule.js';
import * as rules from './rules.js';

export const LEXER_ADVICE: Advice[] = [
  {
    rule: rules.unclosedComment,
    explanation: 'A "(" has no ")". It is read as an ordinary character.',
    remedy: 'Close the comment, or put the text in quotes.',
  },
  {
    rule: rules.unclosedQuote,
    explanation: 'A double quote has no partner. What follows is read as if it were not there.',
    remedy: 'Add the missing quote.',
  },
  {
    rule: rules.strayCharacter,
    explanation: 'A ")", "[", "]", backslash or control character stands outside any quoted string or comment.',
    remedy: 'Remove it, or put the text in quotes.',
  },
  {
    rule: rules.unexpectedText,
    explanation: 'The grammar has no place for this text. It is left out of the value.',
    remedy: 'Remove it, or make it a comment.',
  },
  {
    rule: rules.bareLineBreak,
    explanation: 'A structured field has a CR or LF that is not a CRLF followed by white space.',
    remedy: 'Remove it, or make it a proper fold.',
  },
  {
    rule: rules.blankLine,
    explanation: 'A folded line has only white space, which some programs take for the end of the header.',
    remedy: 'Remove the line.',
  },
  {
    rule: rules.controlCharacter,
    explanation: 'RFC 5322 no longer lets a field hold control characters.',
    remedy: 'Remove it, or use an encoded word.',
  },
  {
    rule: rules.nulInToken,
    explanation: 'A quoted string, comment or literal holds a NUL with no backslash before it.',
    remedy: 'Remove it.',
  },
  {
    rule: rules.quotedControl,
    explanation: 'A backslash quotes a NUL, CR or LF, which only obsolete syntax allows.',
    remedy: 'Remove both characters.',
  },
  {
    rule: rules.pairInLiteral,
    explanation: 'RFC 5322 no longer allows a backslash between "[" and "]".',
    remedy: 'Remove the backslash.',
  },
  {
    rule: rules.dotInPhrase,
    explanation: 'A name such as Joe Q. Public has a dot outside quotes.',
    remedy: 'Put the name in double quotes.',
  },
  {
    rule: rules.specialInPhrase,
    explanation: 'A name has a character such as "@" or "," outside quotes. It is read as part of the name.',
    remedy: 'Put the name in double quotes. In an encoded word, encode the character.',
  },
  {
    rule: rules.utf8Text,
    explanation: 'The text is UTF-8, which only programs that support RFC 6532 accept.',
    remedy: 'Use encoded words and A-labels, unless every hop supports SMTPUTF8.',
  },
  {
    rule: rules.nonAscii,
    explanation: 'The text is UTF-8, and the utf8 option is false.',
    remedy: 'Use encoded words and A-labels.',
  },
  {
    rule: rules.invalidUtf8,
    explanation:
      'The bytes are not UTF-8. They are read in a charset named elsewhere in the message, else in the fallback charset.',
    remedy: 'Use encoded words.',
  },
  {
    rule: rules.wordPlace,
    explanation:
      'An encoded word stands in a quoted string, address, identifier, parameter or Received field. In a name or parameter it is decoded all the same.',
    remedy: 'Take the quotes off a name. For a parameter use RFC 2231.',
  },
  {
    rule: rules.wordSpacing,
    explanation: 'No white space parts an encoded word from its neighbour. It is decoded all the same.',
    remedy: 'Add a space, or encode the neighbour too.',
  },
  {
    rule: rules.wordCharacter,
    explanation: 'The encoded text is empty, or has a character that its place does not allow, such as a space.',
    remedy: 'Write the character as =XX, or use the B encoding.',
  },
  {
    rule: rules.wordLength,
    explanation: 'An encoded word may have 75 characters in all.',
    remedy: 'Split it into several, between characters.',
  },
];
