// For the other @imf libraries, which pin this one's exact version. Not public: any release may change it.
export { LEXER_ADVICE } from './advice.js';
export {
  ATEXT,
  CR,
  CTEXT,
  isAscii,
  isAtom,
  isDotAtom,
  isSpace,
  isWsp,
  LF,
  lowerAscii,
  QTEXT,
  quote,
  SPACE,
  skipAtom,
  trimSpace,
  VCHAR,
} from './characters.js';
export { escapeHex, fromBinaryString, toBinaryString, unescapeHex, utf8Binary } from './charset/binary.js';
export { type CharsetGuesser, type DecodedText, decodeCharset } from './charset/decode.js';
export { charsetFor, isSevenBit } from './charset/decoders.js';
export { resolveName, saysNothing } from './charset/labels.js';
export { dialectOf, isArpanet, isBefore2822 } from './dialect.js';
export { checkEncodedWords, checkStructuredWords } from './encoded-words/check.js';
export { decodeWordsWith, ENCODED_WORD } from './encoded-words/decode.js';
export { requireText } from './errors.js';
export { DEFAULT_MAX_DIAGNOSTICS, NONE, Report, valueOnlyReport } from './report.js';
export { type Advice, type CodeOf, type Rule, referenceOf, rule, severityOf } from './rule.js';
export {
  bareLineBreak,
  blankLine,
  controlCharacter,
  invalidUtf8,
  nonAscii,
  unclosedComment,
  unexpectedText,
  utf8Text,
} from './rules.js';
export { Cursor } from './tokens/cursor.js';
export { Enclosures } from './tokens/enclosures.js';
export { isWord, type Lexeme } from './tokens/lexeme.js';
export { readPhrase } from './tokens/phrase.js';
export { checkNonAscii, scan, scanForValue } from './tokens/scan.js';
export type { Span } from './tokens/span.js';
export { skipFws } from './tokens/white-space.js';
