// Severity columns: rfc5322, rfc2822, drums-03, lilly, rfc822, rfc733, rfc724.

export const unclosedComment = ['unclosed-comment', 'eeeeeee', '§3.2.2', 'Comment is not closed'] as const;
export const unclosedQuote = ['unclosed-quote', 'eeeeeee', '§3.2.4', 'Quoted string is not closed'] as const;
export const strayCharacter = ['stray-character', 'eeeeeee', '§3.2.3', 'Character is not allowed here'] as const;
export const unexpectedText = ['unexpected-text', 'eeeeeee', '§3.2', 'Text is not allowed here'] as const;
export const bareLineBreak = ['bare-line-break', 'eeeeeee', '§2.2.3', 'Line break is not a fold'] as const;
export const blankLine = ['blank-continuation-line', 'oooo---', '§4.2', 'Line holds only white space'] as const;
export const controlCharacter = ['control-character', 'o------', '§4.1', 'Control character in text'] as const;
export const nulInToken = ['nul-in-token', 'eeee---', '§3.2', 'NUL is not quoted'] as const;
export const quotedControl = ['quoted-nul-or-break', 'oooo---', '§4.1', 'Quoted NUL, CR or LF'] as const;
export const pairInLiteral = ['quoted-pair-in-literal', 'o------', '§4.4', 'Quoted pair in a literal'] as const;
export const dotInPhrase = ['dot-in-phrase', 'ooooe--', '§4.1', 'Dot in a name is not quoted'] as const;
export const specialInPhrase = [
  'special-in-phrase',
  'eeeeeee',
  '§3.2.5',
  'Special character in a name is not quoted',
] as const;

export const utf8Text = ['utf8-text', 'wwwwwww', 'RFC 6532 §3.2', 'Text needs UTF-8 support'] as const;
export const nonAscii = ['non-ascii', 'eeeeeee', '§2.2', 'Text is not ASCII'] as const;
export const invalidUtf8 = ['invalid-utf8', 'eeeeeee', 'RFC 6532 §3.1', 'Text is not ASCII or UTF-8'] as const;

export const wordPlace = ['encoded-word-place', 'wwwew--', 'RFC 2047 §5', 'Encoded word is not allowed here'] as const;
export const wordSpacing = [
  'encoded-word-spacing',
  'wwwow--',
  'RFC 2047 §5',
  'Encoded word touches other text',
] as const;
export const wordCharacter = [
  'encoded-word-character',
  'wwwew--',
  'RFC 2047 §5',
  'Character in an encoded word is not allowed here',
] as const;
export const wordLength = [
  'encoded-word-too-long',
  'wwwew--',
  'RFC 2047 §2',
  'Encoded word is over 75 characters',
] as const;
