// For imf's other packages, which depend on this exact version. Not public: any release may change it.
export { detectUtf16 } from './bytes/utf.js';
export { checkParsed } from './check-parsed.js';
export { withIsoText } from './fields/date.js';
export { createFromLine } from './mbox/write.js';
export { DEFAULT_LIMITS, limitError, settingsOf } from './options.js';
export { cleanFileName } from './safe-file-name.js';
export { adviceFor, countOf, describeImpact, type Finding, type Triage, triage } from './validate/triage.js';
export { withoutBlindFields } from './write/blind.js';
export { forwardSubject } from './write/forward.js';
export { DRAFT_KEYS, ORIGIN_KEYS, REPLY_KEYS } from './write/keys.js';
