// For @imf/message, which pins this package's exact version. Not public: any release may change it.
export { readCommonDateTime } from './parse/common.js';
export { readDateTime } from './parse/date-time.js';
export * from './rules.js';
