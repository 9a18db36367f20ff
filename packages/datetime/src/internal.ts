// For @imf/message, which pins this package's exact version. Not public: any release may change it.
export { DATE_ADVICE } from './advice.js';
export { readDateTime } from './parse/date-time.js';
export { readDateTimeFast } from './parse/fast-path.js';
export { readDateValue } from './parse/value.js';
