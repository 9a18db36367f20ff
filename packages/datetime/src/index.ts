export type { Conformance, Diagnostic, Dialect, Parsed, ParseOptions } from '@imf/lexer';
export { FormatError } from '@imf/lexer';
export { type DateTime, toDate, toISOString } from './date-time.js';
export { type FormatDateTimeOptions, formatDateTime } from './format.js';
export { type DateTimeCode, parseDateTime } from './parse/index.js';
