export { fromBinaryString, toBinaryString } from './charset/binary.js';
export type { Conformance, Diagnostic, Parsed, Severity } from './diagnostic.js';
export { DIALECTS, type Dialect, type ParseOptions } from './dialect.js';
export { decodeEncodedWords } from './encoded-words/decode.js';
export { type EncodeWordsOptions, encodeWords } from './encoded-words/encode.js';
export { FormatError, type FormatErrorCode, LimitError, type LimitName } from './errors.js';
export { type FoldOptions, fold } from './folding/fold.js';
export { unfold } from './folding/unfold.js';
export { type LexerCode, type Token, tokenize } from './tokenize.js';
