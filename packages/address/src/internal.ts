// For @imf/message, which pins this package's exact version. Not public: any release may change it.
export { ADDRESS_ADVICE } from './advice.js';
export { toAsciiDomain } from './domain.js';
export { writeAddresses, writeMailboxes } from './format.js';
export { createNameOnly } from './mailbox.js';
export { readAddrSpec } from './parse/addr-spec.js';
export type { ListShape } from './parse/address-list.js';
export { readAngleAddr } from './parse/angle-addr.js';
export { readHostPhrase } from './parse/arpanet/host-phrase.js';
export { checkDotted, isDotted, measureDotted, takeDotted } from './parse/dotted.js';
export { DOT_ATOM, readListFast } from './parse/fast-path.js';
export { readAddresses } from './parse/field.js';
export { emptyMember, notAnAddress, notInBrackets } from './rules.js';
