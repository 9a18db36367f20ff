import { parseOtpToken } from '../otp.js';
import { parseAddressHeader } from './addresses.js';
import { simpleParser } from './simple-parser.js';
import { MailParser } from './stream/mail-parser.js';

export type { Otp } from '../otp.js';
export type * from './types.js';
export { MailParser, parseAddressHeader, parseOtpToken, simpleParser };
/** For `import mailparser from …`. */
export default { MailParser, parseAddressHeader, parseOtpToken, simpleParser };
