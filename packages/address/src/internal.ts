// For @imf/message, which pins this package's exact version. Not public: any release may change it.
export { toAsciiDomain } from './domain.js';
export { writeAddresses } from './format.js';
export { checkDotted, readAddrSpec, skipDotted } from './parse/addr-spec.js';
export { readAddresses } from './parse/addresses.js';
export { readAngleAddr } from './parse/angle-addr.js';
export { readHostPhrase } from './parse/arpanet.js';
export { DOT_ATOM, readCommonList } from './parse/common.js';
export type { ListShape } from './parse/list.js';
export * from './rules.js';
export * from './validate/rules.js';
