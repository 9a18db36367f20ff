export { type MboxEntry, type MboxSource, type ReadMboxOptions, readMbox } from './read.js';
export type { ArchiveVariant, MboxVariant } from './separators.js';
export { type MboxItem, type WriteMboxOptions, writeMbox } from './write.js';
