import { simpleParser } from './simple-parser.js';

export type * from './types.js';
export { simpleParser };
/** For `import mailparser from …`. */
export default { simpleParser };
