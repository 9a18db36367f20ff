export { decodeEncodedWords as decodeWords } from '@imf/lexer';
export { addressParser } from './header.js';
export { PostalMime as default } from './parser.js';
export type * from './types.js';
