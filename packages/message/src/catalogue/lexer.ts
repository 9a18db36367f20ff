import * as rules from '@imf/lexer/internal';
import type { Advice } from './advice.js';

export const LEXER_ADVICE: Advice[] = [
  [
    rules.unclosedComment,
    'A "(" has no ")". It is read as an ordinary character.',
    'Close the comment, or put the text in quotes.',
  ],
  [
    rules.unclosedQuote,
    'A double quote has no partner. What follows is read as if it were not there.',
    'Add the missing quote.',
  ],
  [
    rules.strayCharacter,
    'A ")", "[", "]", backslash or control character stands outside any quoted string or comment.',
    'Remove it, or put the text in quotes.',
  ],
  [
    rules.unexpectedText,
    'The grammar has no place for this text. It is left out of the value.',
    'Remove it, or make it a comment.',
  ],
  [
    rules.bareLineBreak,
    'A structured field has a CR or LF that is not a CRLF followed by white space.',
    'Remove it, or make it a proper fold.',
  ],
  [
    rules.blankLine,
    'A folded line has only white space, which some programs take for the end of the header.',
    'Remove the line.',
  ],
  [
    rules.controlCharacter,
    'RFC 5322 no longer lets a field hold control characters.',
    'Remove it, or use an encoded word.',
  ],
  [rules.nulInToken, 'A quoted string, comment or literal holds a NUL with no backslash before it.', 'Remove it.'],
  [
    rules.quotedControl,
    'A backslash quotes a NUL, CR or LF, which only obsolete syntax allows.',
    'Remove both characters.',
  ],
  [rules.pairInLiteral, 'RFC 5322 no longer allows a backslash between "[" and "]".', 'Remove the backslash.'],
  [rules.dotInPhrase, 'A name such as Joe Q. Public has a dot outside quotes.', 'Put the name in double quotes.'],
  [
    rules.specialInPhrase,
    'A name has a character such as "@" or "," outside quotes. It is read as part of the name.',
    'Put the name in double quotes. In an encoded word, encode the character.',
  ],
  [
    rules.utf8Text,
    'The text is UTF-8, which only programs that support RFC 6532 accept.',
    'Use encoded words and A-labels, unless every hop supports SMTPUTF8.',
  ],
  [rules.nonAscii, 'The text is UTF-8, and the utf8 option is false.', 'Use encoded words and A-labels.'],
  [
    rules.invalidUtf8,
    "The bytes are not UTF-8. They are read in the body's charset, or else as windows-1252.",
    'Use encoded words.',
  ],
  [
    rules.wordPlace,
    'An encoded word stands in a quoted string, address, identifier, parameter or Received field. In a name or parameter it is decoded all the same.',
    'Take the quotes off a name. For a parameter use RFC 2231.',
  ],
  [
    rules.wordSpacing,
    'No white space parts an encoded word from its neighbour. It is decoded all the same.',
    'Add a space, or encode the neighbour too.',
  ],
  [
    rules.wordCharacter,
    'The encoded text is empty, or has a character that its place does not allow, such as a space.',
    'Write the character as =XX, or use the B encoding.',
  ],
  [rules.wordLength, 'An encoded word may have 75 characters in all.', 'Split it into several, between characters.'],
];
