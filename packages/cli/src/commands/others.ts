// Every command but `imf parse`.
export { convert } from './convert.js';
export { explain } from './explain.js';
export { extract } from './extract.js';
export { address, date } from './field.js';
export { fix } from './fix.js';
export { lint } from './lint.js';
export { show } from './show.js';
export { thread } from './thread.js';
export { trace } from './trace.js';
export { compose, reply, resend } from './write.js';
