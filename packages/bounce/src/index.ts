export { classifyMessage } from './classify.js';
export type { Classification, Kind, Reason, Recipient } from './types.js';
