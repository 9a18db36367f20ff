// For the other @imf packages, which pin this one's exact version. Not public: any release may change it.
export * from './characters.js';
export * from './charset/binary.js';
export * from './charset/decode.js';
export { dialectOf, isArpanet, isBefore2822 } from './dialect.js';
export * from './encoded-words/check.js';
export { ENCODED_WORD } from './encoded-words/decode.js';
export { escapeHex, quote, requireText, utf8Binary } from './encoded-words/encode.js';
export * from './report.js';
export * from './rules.js';
export * from './scan/enclosed.js';
export * from './scan/lexemes.js';
export * from './scan/phrase.js';
export * from './scan/spans.js';
export * from './scan/white-space.js';
