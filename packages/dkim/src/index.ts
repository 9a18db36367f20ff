export { type SignDkimOptions, signDkim } from './sign.js';
export type { DkimResult, DkimVerdict, ResolveTxt } from './types.js';
export { type VerifyDkimOptions, verifyDkim } from './verify.js';
